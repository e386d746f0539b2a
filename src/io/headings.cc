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
  HeadingFinder(const RowReader& start, const ReadOptions& options,
                Remarks& remarks)
      : start_(start), options_(options), remarks_(remarks) {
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
  std::size_t Count() {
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

  bool IsHeader(std::size_t index, EndColumns ends) {
    const Row& header = rows_[index];
    const RowsBelow body(start_, header, ends);
    std::optional<std::int64_t> doubtful_title;
    for (const Row& title : std::span(rows_).first(index)) {
      if (!ShapedAsEdge(title) || !ShapedAsEdge(header)) continue;
      if (RowsBelow(start_, title).share_a_name)
        return RemainsAnEdge(index, body);
      if (!body.numbered) doubtful_title = title.line;
    }
    if (options_.header) return true;
    if (ShapedAsEdge(header) && !header.fields[0].empty() &&
        body.share_a_name) {
      if (doubtful_title) return RemainsAnEdge(index, body);
      start_.document().Fail(
          header.line,
          "this row could be a header or an edge; use --header or --no-header");
    }
    if (doubtful_title)
      remarks_.Warn("line ", *doubtful_title,
                    " is taken as a title, but could be an edge; use --header "
                    "or --no-header");
    return true;
  }

  // For a row with a header's words below some edges. Returns false.
  bool RemainsAnEdge(std::size_t index, const RowsBelow& body) {
    const auto& names = rows_[index].fields;
    const auto touches = [&](const Row& row) {
      return std::ranges::find_first_of(row.fields, names) != row.fields.end();
    };
    if (!body.share_a_name &&
        std::ranges::none_of(std::span(rows_).first(index), touches)) {
      remarks_.Warn("line ", rows_[index].line,
                    " looks like a header, but is read as an edge, like those "
                    "above it; put '#' before a title, or use --no-header");
    }
    return false;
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
  Remarks& remarks_;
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

Headings FindHeadings(const RowReader& start, const ReadOptions& options,
                      Remarks& remarks) {
  Headings headings = {start};
  if (options.header == false) return headings;
  Row row;
  for (auto left = HeadingFinder(start, options, remarks).Count();
       left > 0 && headings.body.Next(row); --left) {
    remarks.Note("line ", row.line, " is taken as a heading");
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
