#include "io/row_doubts.h"

#include <algorithm>

namespace bix {
namespace {

// Each edge may be listed both ways.
bool CountsEdges(const std::string& count, std::int64_t rows) {
  return ParseInteger(count) == rows ||
         (rows % 2 == 0 && ParseInteger(count) == rows / 2);
}

bool CouldBeCounts(RowReader body, std::int64_t rows, Vertex vertices) {
  Row row;
  if (!body.Next(row) || rows < 3) return false;
  const auto& first = row.fields;
  const bool square = first.size() == 3 && first[0] == first[1];
  const auto count = ParseInteger(first[0]);
  if (!count || !CountsEdges(first[square ? 2 : 1], rows - 1)) return false;
  while (body.Next(row)) {
    for (const std::size_t end : {0, 1}) {
      // The first row itself may have added two vertices.
      if (ParseInteger(row.fields[end]).value_or(vertices - 2) > *count)
        return false;
    }
  }
  return true;
}

}  // namespace

void CheckCounts(const Headings& headings, std::int64_t rows, Vertex vertices,
                 Remarks& remarks) {
  for (const auto& [fields, line, quoted] : headings.counts) {
    if (CountsEdges(fields.back(), rows) ||
        (fields.size() == 1 && ParseInteger(fields[0]) >= vertices))
      continue;
    headings.body.document().Fail(
        line, "this row is not an edge like those below, nor a count of their ",
        vertices, " vertices and ", rows, " edges; --header skips it");
  }
  if (headings.counts.empty() && CouldBeCounts(headings.body, rows, vertices))
    remarks.Warn(
        "the first row is read as an edge, but could count the vertices and "
        "edges; use --header to skip it, or --no-header");
}

void CheckNumberedHeader(RowReader body, Remarks& remarks) {
  Row row;
  if (body.separator() == ' ' || !body.Next(row)) return;
  if (row.fields != ColumnNames{"0", "1"} &&
      row.fields != ColumnNames{"0", "1", "2"})
    return;
  bool more = false;
  for (; body.Next(row); more = true) {
    if (IsOneOf(row.fields[0], "0 1") || IsOneOf(row.fields[1], "0 1")) return;
  }
  if (more)
    remarks.Warn(
        "the first row is read as an edge, but could number the columns; use "
        "--header to skip it, or --no-header");
}

}  // namespace bix
