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

// "w" may be a vertex, beside "v".
bool NamesWeights(const ColumnNames& names) {
  const std::size_t column = NamedWeight(names).value_or(0);
  return column > 1 || (column == 1 && names[1].size() > 1);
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
    throw InDoubt(Cat(start_.document().At(header.line),
                      ": this row could be a header or an edge; use --header "
                      "or --no-header"));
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
    return !is_edge || NamesWeights(fields) ||
           (body.numbered && !IsNumberOfAnyLocale(fields[1])) ||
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

// Each edge may be listed both ways.
bool CountsEdges(const std::string& count, std::int64_t rows) {
  return ParseInteger(count) == rows ||
         (rows % 2 == 0 && ParseInteger(count) == rows / 2);
}

bool CouldBeCounts(RowReader body, std::int64_t rows, Vertex vertices) {
  Row row;
  if (!body.Next(row) || rows < 3) return false;
  const ColumnNames first = row.fields;
  const bool square = first.size() == 3 && first[0] == first[1];
  const auto count = ParseInteger(first[0]);
  const std::string& edges = first[square ? 2 : 1];
  if (!count) return false;
  std::int64_t highest = 0;
  while (body.Next(row)) {
    // The first row itself may have added two vertices.
    for (const std::size_t end : {0, 1})
      highest =
          std::max(highest, ParseInteger(row[end]).value_or(vertices - 2));
    if (highest > *count) return false;
  }
  // In a file that is cut short, the count of edges is no other row's vertex.
  return CountsEdges(edges, rows - 1) ||
         (first.size() == 2 && highest + 1 >= *count &&
          ParseInteger(edges) > std::max(*count + 1, rows));
}

// Two words, or the numbers that pandas makes up, and which no row below has.
bool CouldBeHeader(RowReader body, std::int64_t rows) {
  constexpr std::size_t kShortestWord = 3;
  Row row;
  if (rows < 3 || !body.Next(row)) return false;
  const ColumnNames& names = row.fields;
  const bool are_words =
      names.size() == 2 && std::ranges::all_of(names, [](const auto& name) {
        return name.size() >= kShortestWord && !ParseDecimal(name);
      });
  const bool is_in_table =
      body.separator() != ' ' && (are_words || names == ColumnNames{"0", "1"} ||
                                  names == ColumnNames{"0", "1", "2"});
  return (is_in_table ||
          ColumnsFor(names, "u v1 x1 parent left before predecessor caller",
                     "v v2 x2 child right after successor callee")) &&
         !RowsBelow(body, row).share_a_name;
}

// Whether the last of the skipped rows shows that none of them is an edge.
bool EndsHeadings(const Row& row, const RowReader& body,
                  const ReadOptions& options) {
  const ColumnNames& names = row.fields;
  const auto is_asked = [&](const std::string& asked) {
    return !asked.empty() && ColumnFor(names, BareName(asked));
  };
  // pandas names its columns from 0, if at all by numbers.
  if (names.size() > 2 && names[0].empty())
    return options.header || ParseInteger(names[1]).value_or(0) == 0;
  if (options.header || PlainlyNamedEnds(names) ||
      ColumnsFor(names, "u v1", "v v2") || NamesWeights(names) ||
      is_asked(options.source_column) || is_asked(options.weight) ||
      is_asked(options.cost))
    return true;
  const RowsBelow below(body, row);
  return below.numbered || (below.weighted && names.size() != 2 &&
                            !IsNumberOfAnyLocale(names.back()));
}

}  // namespace

Headings FindHeadings(const RowReader& start, const ReadOptions& options,
                      Remarks& remarks) {
  Headings headings = {start};
  if (options.header == false) return headings;
  Row row;
  for (auto left = HeadingFinder(start, options).Count();
       left > 0 && headings.body.Next(row); --left) {
    remarks.Note("line ", row.line, " is taken as a heading");
    headings.names = row.fields;
    if (left == 1 && !EndsHeadings(row, headings.body, options))
      remarks.Doubt(row.line,
                    "this row could be a heading or part of the graph; use "
                    "--header or --no-header");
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

void CheckFirstRows(const Headings& headings, std::int64_t rows,
                    Vertex vertices, Remarks& remarks) {
  for (const auto& [fields, line, quoted] : headings.counts) {
    if (CountsEdges(fields.back(), rows) ||
        (fields.size() == 1 && ParseInteger(fields[0]) >= vertices))
      continue;
    headings.body.document().Fail(
        line, "this row is not an edge like those below, nor a count of their ",
        vertices, " vertices and ", rows,
        " edges, so the file may be cut short");
  }
  if (!headings.counts.empty()) return;
  const bool counts = CouldBeCounts(headings.body, rows, vertices);
  if (counts || CouldBeHeader(headings.body, rows))
    remarks.Doubt(0, "the first row could be an edge, or could ",
                  counts ? "count the vertices and edges" : "name the columns",
                  "; use --no-header, or --header to skip it");
}

}  // namespace bix
