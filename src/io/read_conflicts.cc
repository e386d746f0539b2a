#include <algorithm>
#include <limits>

#include "absl/functional/function_ref.h"
#include "bix/read.h"
#include "io/doubts.h"
#include "io/edge_columns.h"
#include "io/graph_builder.h"

namespace bix {

namespace {

// A heading names no vertex. Nor does a misspelt conflict, so the row must also
// be one that an edge list would skip.
Headings ConflictHeadings(const RowReader& start, const ReadOptions& options,
                          absl::FunctionRef<bool(const std::string&)> is_vertex,
                          Remarks& remarks) {
  const auto names_a_vertex = [&](const ColumnNames& names) {
    return !names[0].empty() &&
           (is_vertex(names[0]) || (names.size() == 2 && is_vertex(names[1])));
  };
  Headings headings = {start};
  Row row;
  if (!RowReader(start).Next(row) || names_a_vertex(row.fields))
    return headings;

  Remarks unread;
  Row first_edge;
  if (!FindHeadings(start, {.header = options.header}, unread)
           .body.Next(first_edge))
    first_edge.line = std::numeric_limits<std::int64_t>::max();
  for (RowReader rest = start; rest.Next(row) && row.line < first_edge.line &&
                               !names_a_vertex(row.fields);
       headings.body = rest) {
    remarks.Note("line ", row.line, " of ", start.document().name(),
                 " is taken as a heading");
    headings.names = row.fields;
  }
  return headings;
}

}  // namespace

LoadedConflicts load_conflicts(const Source& source, const Graph& graph,
                               const ReadOptions& options) {
  const Document document(source, options.encoding);
  const auto find = [&](std::string_view name) {
    return graph.find(options.numeric_names == true ? NumericName(name)
                                                    : std::string(name));
  };
  const auto is_vertex = [&](std::string_view name) {
    return find(name).has_value();
  };

  Remarks remarks;
  const RowReader start(document,
                        {.comments = options.comments.value_or(true)});
  const Headings headings =
      ConflictHeadings(start, options, is_vertex, remarks);
  const EdgeColumns columns =
      FindEdgeColumns(headings, {.unweighted = true}, remarks);

  LoadedConflicts loaded;
  const std::size_t width = std::max(columns.source, columns.target) + 1;
  Row row;
  for (RowReader reader = headings.body; reader.Next(row);) {
    if (row.fields.size() != width)
      document.Fail(row.line,
                    "a conflict is two vertices: the earlier, then the later");
    const auto vertex = [&](std::size_t column) {
      const std::optional<Vertex> v = find(row.fields[column]);
      if (!v)
        document.Fail(row.line, "the graph has no vertex ",
                      Quote(row.fields[column]));
      return *v;
    };
    loaded.conflicts.push_back(
        {vertex(columns.source), vertex(columns.target)});
  }
  DoubtComments(document, options, graph, remarks);
  remarks.Settle(document, loaded.notes, loaded.warnings);
  return loaded;
}

std::vector<Conflict> read_conflicts(const Source& source, const Graph& graph) {
  return load_conflicts(source, graph, {}).conflicts;
}

}  // namespace bix
