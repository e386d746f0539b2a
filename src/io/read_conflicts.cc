#include <algorithm>
#include <limits>

#include "bix/read.h"
#include "io/graph_builder.h"
#include "io/row_doubts.h"

namespace bix {

LoadedConflicts load_conflicts(const Source& source, const Graph& graph,
                               const ReadOptions& options) {
  const Document document(source);
  const auto find = [&](const std::string& name) {
    return graph.find(options.numeric_names == true ? NumericName(name) : name);
  };
  const auto is_vertex = [&](const std::string& name) {
    return find(name).has_value();
  };

  // Here a heading is easy to tell: it names no vertex.
  Remarks remarks;
  const RowReader start(document,
                        {.comments = options.comments.value_or(true)});
  Headings headings = {start};
  Row row;
  Row first_edge;
  Remarks unread;
  const auto names_a_vertex = [&](const ColumnNames& names) {
    return !names[0].empty() &&
           (is_vertex(names[0]) || (names.size() == 2 && is_vertex(names[1])));
  };
  if (RowReader(start).Next(row) && !names_a_vertex(row.fields) &&
      !FindHeadings(start, {.header = options.header}, unread)
           .body.Next(first_edge))
    first_edge.line = std::numeric_limits<std::int64_t>::max();
  for (RowReader rest = start; rest.Next(row) && row.line < first_edge.line &&
                               !names_a_vertex(row.fields);
       headings.body = rest) {
    remarks.Note("line ", row.line, " of ", document.name(),
                 " is taken as a heading");
    headings.names = row.fields;
  }
  const EdgeColumns columns =
      FindEdgeColumns(headings, {.unweighted = true}, remarks);

  LoadedConflicts loaded;
  const std::size_t width = std::max(columns.source, columns.target) + 1;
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
  if (!options.comments) CheckComments(start, is_vertex, remarks);
  loaded.notes = std::move(remarks.notes);
  for (const std::string& warning : remarks.warnings)
    loaded.warnings.push_back(Cat("in ", document.name(), ", ", warning));
  return loaded;
}

std::vector<Conflict> read_conflicts(const Source& source, const Graph& graph) {
  return load_conflicts(source, graph, {}).conflicts;
}

}  // namespace bix
