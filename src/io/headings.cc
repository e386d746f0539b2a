#include "io/headings.h"

#include <algorithm>
#include <span>

#include "io/decimal.h"

namespace bix {
namespace {

constexpr std::size_t kMostHeadingRows = 8;

bool IsWhole(const std::string& field) {
  return ParseInteger(field).has_value();
}

bool ShapedAsEdge(const Row& row) {
  const auto& fields = row.fields;
  return fields.size() == 2 ||
         (fields.size() == 3 &&
          (fields[2].starts_with('{') || IsNumberOfAnyLocale(fields[2])));
}

// What the rows below some row are like.
struct RowsBelow {
  RowsBelow(RowReader reader, const Row& top, EndColumns ends = {0, 1}) {
    for (Row row; reader.Next(row) && !share_a_name;) {
      if (row.line <= top.line ||
          row.fields.size() <= std::max(ends.first, ends.second))
        continue;
      exist = true;
      weighted &= row.fields.size() == 3 && IsNumberOfAnyLocale(row.fields[2]);
      for (const std::size_t column : {ends.first, ends.second}) {
        numbered &= IsWhole(row.fields[column]);
        for (const std::size_t above : {ends.first, ends.second})
          share_a_name |= above < top.fields.size() &&
                          row.fields[column] == top.fields[above];
      }
    }
  }

  bool exist = false;
  bool share_a_name = false;
  bool numbered = true;
  bool weighted = true;
};

class HeadingFinder {
 public:
  HeadingFinder(const RowReader& start, const ReadOptions& options)
      : start_(start), options_(options) {
    RowReader reader = start;
    for (Row row; rows_.size() < kMostHeadingRows && reader.Next(row);) {
      const bool numbers = row.fields.size() > 1 &&
                           IsNumberOfAnyLocale(row.fields[0]) &&
                           IsNumberOfAnyLocale(row.fields[1]);
      if (numbers && !(rows_.empty() && options.header)) break;
      rows_.push_back(row);
    }
  }

  // How many rows of words there are.
  std::size_t Count() const {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const auto ends = NamedEnds(rows_[i]);
      if (ends && IsHeader(i, *ends)) return i + 1;
    }
    std::size_t count = 0;
    while (count < rows_.size() && IsTitle(rows_[count])) ++count;
    return std::max<std::size_t>(count,
                                 options_.header && !rows_.empty() ? 1 : 0);
  }

 private:
  std::optional<EndColumns> NamedEnds(const Row& row) const {
    const auto& names = row.fields;
    if (!options_.source_column.empty() && !IsWhole(options_.source_column))
      return ColumnsFor(names, BareName(options_.source_column),
                        BareName(options_.target_column));
    if (const auto ends = PlainlyNamedEnds(names)) return ends;
    // pandas and R leave their index without a name.
    return names.size() >= 3 && names[0].empty()
               ? std::optional(EndColumns{1, 2})
               : std::nullopt;
  }

  bool IsHeader(std::size_t index, EndColumns ends) const {
    const Row& header = rows_[index];
    if (!ShapedAsEdge(header)) return true;
    bool below_an_edge = false;
    for (const Row& title : std::span(rows_).first(index)) {
      if (ShapedAsEdge(title) && RowsBelow(start_, title).share_a_name)
        return false;
      below_an_edge |= ShapedAsEdge(title);
    }
    if (options_.header || header.fields[0].empty() ||
        !RowsBelow(start_, header, ends).share_a_name)
      return true;
    if (below_an_edge) return false;
    start_.document().Fail(
        header.line,
        "this row could be a header or an edge; use --header or --no-header");
  }

  // Words above rows of numbers, or a row that is no edge and names no vertex.
  bool IsTitle(const Row& row) const {
    const auto& fields = row.fields;
    if (IsNumberOfAnyLocale(fields[0])) return false;
    const RowsBelow body(start_, row);
    if (!body.exist ||
        (body.share_a_name && (fields.size() < 4 || !body.numbered)))
      return false;
    const bool is_edge = ShapedAsEdge(row) ||
                         (fields.size() > 3 && IsNumberOfAnyLocale(fields[2]));
    return !is_edge || (body.numbered && !IsNumberOfAnyLocale(fields[1])) ||
           (body.weighted && fields.size() == 2);
  }

  const RowReader& start_;
  const ReadOptions& options_;

  std::vector<Row> rows_;
};

// "N", "N M" or "N N M", above rows of another length.
bool IsCounts(const Row& row, RowReader rest, const ReadOptions& options) {
  Row next;
  if (!std::ranges::all_of(row.fields, IsWhole) || !rest.Next(next))
    return false;
  const std::size_t size = row.fields.size();
  return size == 1 ||
         (size == 2 && !options.unweighted && next.fields.size() == 3 &&
          IsNumberOfAnyLocale(next.fields[2])) ||
         (size == 3 && row.fields[0] == row.fields[1] &&
          next.fields.size() == 2);
}

}  // namespace

void ReportHeading(const Row& row, bool is_last, const ReadOptions& options,
                   Remarks& remarks) {
  const ColumnNames& names = row.fields;
  // pandas names its columns from 0, if at all by numbers.
  const bool has_index = names.size() > 2 && names[0].empty() &&
                         ParseInteger(names[1]).value_or(0) == 0;
  const auto is_asked = [&](const std::string& asked) {
    return !asked.empty() && ColumnFor(names, BareName(asked));
  };
  if (options.header ||
      (is_last &&
       (has_index || PlainlyNamedEnds(names) ||
        ColumnsFor(names, "u v1", "v v2") || NamedWeight(names) >= 2U ||
        is_asked(options.source_column) || is_asked(options.weight) ||
        is_asked(options.cost))))
    return remarks.Note("line ", row.line, " is taken as a heading");
  remarks.Warn(
      "line ", row.line,
      " is skipped as a heading; confirm it with --header, or use --no-header");
}

Headings FindHeadings(const RowReader& start, const ReadOptions& options,
                      Remarks& remarks) {
  Headings headings = {start};
  if (options.header == false) return headings;
  Row row;
  for (auto left = HeadingFinder(start, options).Count();
       left > 0 && headings.body.Next(row); --left) {
    ReportHeading(row, left == 1, options, remarks);
    headings.names = row.fields;
  }
  for (RowReader rest = headings.body; headings.counts.size() < 2 &&
                                       rest.Next(row) &&
                                       IsCounts(row, rest, options);) {
    remarks.Note("line ", row.line, " is taken as a count");
    headings.counts.push_back(row);
    headings.body = rest;
  }
  return headings;
}

}  // namespace bix
