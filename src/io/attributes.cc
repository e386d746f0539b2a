#include "io/attributes.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "io/amounts.h"
#include "io/python.h"

namespace bix {
namespace {

void ListOnce(std::string_view key, std::vector<std::string>& keys) {
  constexpr std::size_t kMostListed = 6;
  if (keys.size() < kMostListed && std::ranges::count(keys, Quote(key)) == 0)
    keys.push_back(Quote(key));
}

std::string Offer(const char* flag, const std::vector<std::string>& keys) {
  return keys.empty()
             ? ""
             : Cat("; ", flag, " can name ", absl::StrJoin(keys, ", "));
}

}  // namespace

void Attributes::OfEdge(std::string_view key, std::string_view value,
                        EdgeValues& values) {
  const std::string name = Lower(key);
  const bool is_cost = !options_.cost.empty() && name == Lower(options_.cost);
  const bool is_weight = options_.weight.empty()
                             ? name == "weight" && !is_cost
                             : name == Lower(options_.weight);
  if (is_cost) values.cost = value;
  if (is_weight) values.weight = value;
  if (!is_cost && !is_weight && ParseDecimal(value) &&
      !IsOneOf(name, "id key index osmid source target"))
    ListOnce(key, unused_of_edges_);
}

EdgeValues Attributes::OfEdge(std::string_view dictionary) {
  const std::size_t length = BracketedLength(dictionary);
  // What cannot be read must not pass for an edge with no weight.
  if (length == 0) return {dictionary};
  EdgeValues values;
  for (const std::string_view item : ItemsOf(dictionary.substr(0, length))) {
    const auto parts = TopLevelParts(item, ':');
    if (parts.size() == 2)
      OfEdge(PlainValue(parts[0]), PlainValue(parts[1]), values);
  }
  return values;
}

void Attributes::OfVertex(Vertex v, std::string_view key,
                          std::string_view value, std::int64_t line) {
  const std::string name = Lower(key);
  if (!options_.vertex_weight.empty() &&
      name == Lower(options_.vertex_weight)) {
    if (v >= std::ssize(vertex_weights_)) vertex_weights_.resize(v + 1);
    vertex_weights_[v] = ParseAmount(value, "vertex weight", document_, line);
  } else if (ParseDecimal(value) &&
             !IsOneOf(name, "id label name index osmid x y z lat lon")) {
    ListOnce(key, unused_of_vertices_);
    unused_vertex_weights_ |=
        name.find("weight") != std::string::npos ||
        IsOneOf(name,
                "w cost duration length prize profit reward score time value");
  }
}

void Attributes::CheckEdges(bool weighted, bool costed,
                            Remarks& remarks) const {
  const auto fail = [&](const char* flag, const std::string& name) {
    document_.Fail(0, "no edge has the attribute ", Quote(name),
                   Offer(flag, unused_of_edges_));
  };
  if (!options_.cost.empty() && !costed) fail("--cost", options_.cost);
  if (options_.unweighted) return;
  if (!options_.weight.empty() && !weighted) fail("--weight", options_.weight);
  if (options_.weight.empty() && !unused_of_edges_.empty())
    remarks.UnusedNumbers("the edges' " + absl::StrJoin(unused_of_edges_, ", "),
                          weighted);
}

void Attributes::ApplyToVertices(LoadedGraph& loaded) {
  if (options_.vertex_weight.empty()) {
    if (unused_of_vertices_.empty() || options_.unweighted) return;
    (unused_vertex_weights_ ? loaded.warnings : loaded.notes)
        .push_back(Cat("the numbers in the vertices' ",
                       absl::StrJoin(unused_of_vertices_, ", "),
                       kVertexWeightAdvice));
    return;
  }
  if (vertex_weights_.empty()) {
    document_.Fail(0, "no vertex has the attribute ",
                   Quote(options_.vertex_weight),
                   unused_of_vertices_.empty()
                       ? "; --vertex-weights reads them from a file"
                       : Offer("--vertex-weight", unused_of_vertices_));
  }
  vertex_weights_.resize(loaded.graph.vertex_count());
  WeighVertices(vertex_weights_, document_, loaded);
}

}  // namespace bix
