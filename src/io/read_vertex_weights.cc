#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "bix/read.h"
#include "io/amounts.h"
#include "io/graph_builder.h"
#include "io/rows.h"

namespace bix {

namespace {

// In "2,3 9" and "2,3,9", the first comma belongs to the cell's name.
void RejoinCell(std::vector<std::string>& fields) {
  const std::string joined = absl::StrJoin(fields, " ");
  if (const auto words = FirstWords(joined); words.size() == 3)
    fields = {Cat(words[0], ",", words[1]), std::string(words[2])};
}

}  // namespace

LoadedGraph load_vertex_weights(const Source& source, LoadedGraph loaded,
                                const ReadOptions& options) {
  const Document document(source);
  const Graph& graph = loaded.graph;
  std::vector<std::optional<Decimal>> weights(graph.vertex_count());
  RowReader reader(document, {.comments = options.comments.value_or(true)});
  bool any = false;
  bool first = true;
  for (Row row; reader.Next(row); first = false) {
    if (graph.has_cells()) RejoinCell(row.fields);
    if (row.fields.size() != 2)
      document.Fail(row.line, "a row is a vertex and its weight");
    const std::string& name = row.fields[0];
    std::string& weight = row.fields[1];
    if (options.decimal_comma == true) std::ranges::replace(weight, ',', '.');
    const std::optional<Vertex> v =
        graph.find(options.numeric_names == true ? NumericName(name) : name);
    if (first && !v && !ParseDecimal(weight)) {
      loaded.notes.push_back(Cat("line ", row.line, " of ", document.name(),
                                 " is taken as a heading"));
      continue;
    }
    if (!v) document.Fail(row.line, "the graph has no vertex ", Quote(name));
    if (weights[*v])
      document.Fail(row.line, "vertex ", Quote(name), " already has a weight");
    weights[*v] = ParseAmount(weight, "weight", document, row.line);
    any = true;
  }
  if (!any) document.Fail(0, "the file has no weights");
  std::erase_if(loaded.warnings, [](const std::string& warning) {
    return warning.ends_with(kVertexWeightAdvice);
  });
  WeighVertices(weights, document, loaded);
  return loaded;
}

}  // namespace bix
