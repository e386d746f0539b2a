#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "io/decimal.h"
#include "io/doubts.h"
#include "io/encoding.h"
#include "io/graph_builder.h"

namespace bix {
namespace {

// An arrow, a piece of a tuple or list, or a vertex with a weight stuck to it.
bool LooksMisread(std::string_view name, bool beside_numbers) {
  const auto has = [&](std::string_view marks) {
    return name.find_first_of(marks) != std::string_view::npos;
  };
  const std::size_t colon = name.find(':');
  return (name.size() > 1 &&
          name.find_first_not_of("<-=.>") == std::string_view::npos) ||
         name.find("->") != std::string_view::npos || name == "→" ||
         name == "{}" || has("\t") ||
         name.find("{'") != std::string_view::npos ||
         (IsOneOf(name.substr(0, 1), "( [ {") && !has(")]} ")) ||
         (IsOneOf(name.substr(name.size() - 1), ") ] }") && !has("([{ ")) ||
         (name.size() > 1 && (name.ends_with(',') || name.ends_with(';') ||
                              name.ends_with(':'))) ||
         (beside_numbers && colon != std::string_view::npos &&
          ParseInteger(name.substr(0, colon)) &&
          ParseDecimal(name.substr(colon + 1)));
}

// As in "A-B 5", which is an edge and its weight.
bool JoinsOnlyPairsToNumbers(const Graph& graph) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    const std::string name = graph.name(u);
    const bool is_number = ParseDecimal(name).has_value();
    if (!is_number && Words(name, "-").size() != 2) return false;
    for (const Vertex v : graph.neighbors(u)) {
      if (ParseDecimal(graph.name(v)).has_value() == is_number) return false;
    }
  }
  return graph.edge_count() > 0 && !graph.weighted();
}

// As in a column of tasks' predecessors.
bool ListsVertices(const Graph& graph, std::string_view name) {
  const auto parts = Words(name, ",;| ");
  return parts.size() > 1 && std::ranges::all_of(parts, [&](auto part) {
           return graph.find(part).has_value();
         });
}

// Two names that differ only in letter case, Unicode form, a last full stop or
// a number's spelling.
std::optional<std::array<Vertex, 2>> FindAlikeNames(const Graph& graph) {
  // Only names that folding changes.
  absl::flat_hash_map<std::string, Vertex> by_folded;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::string name = graph.name(v);
    // pandas writes a column of whole numbers with ".0" once it has had a gap.
    std::string folded = Folded(
        ParseInteger(name) || !ParseDecimal(name) ? name : NumericName(name));
    if (folded.size() > 1 && folded.back() == '.') folded.pop_back();
    // Small examples name vertices by both "A" and "a".
    if (folded == name || name.size() == 1) continue;
    const std::optional<Vertex> plain = graph.find(folded);
    const Vertex other =
        plain && graph.name(*plain) == folded
            ? *plain
            : by_folded.emplace(std::move(folded), v).first->second;
    if (other != v) return std::array{other, v};
  }
  return std::nullopt;
}

}  // namespace

void DoubtNames(const Graph& graph, const ReadOptions& options,
                Remarks& remarks) {
  if (graph.numbered() || options.numeric_names == false) return;
  const auto doubt = [&](Vertex v, const char* cause) {
    remarks.Doubt(0, "the name ", Quote(graph.name(v)), " ", cause,
                  ", or take it as written with --text-names");
  };
  bool has_numbers = false;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    has_numbers = has_numbers || ParseInteger(graph.name(v));
    if (ListsVertices(graph, graph.name(v)))
      doubt(v, "looks like a list of vertices; give each a row of its own");
  }
  const bool has_pairs = JoinsOnlyPairsToNumbers(graph);
  for (Vertex v = 0; v < graph.vertex_count() && !remarks.doubt; ++v) {
    const std::string name = graph.name(v);
    if (IsOneOf(name, "- NA N/A NaN None NULL \\N") ||
        (has_numbers && IsOneOf(name, "nan null")))
      doubt(v, "looks like a missing value; remove its rows");
    if (has_pairs || (!std::ranges::all_of(name, absl::ascii_isalnum) &&
                      LooksMisread(name, has_numbers)))
      doubt(v, "looks misread; check the file's format");
  }
  if (const auto alike = FindAlikeNames(graph)) {
    const std::string first = graph.name((*alike)[0]);
    remarks.Doubt(
        0, Quote(first), " and ", Quote(graph.name((*alike)[1])),
        ParseWhole(first)
            ? " could be one vertex; join them with --numeric-names"
            : " differ only in letter case, Unicode form or a full stop; spell "
              "them alike",
        ", or keep them apart with --text-names");
  }
}

}  // namespace bix
