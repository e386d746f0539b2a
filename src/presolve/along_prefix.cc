#include "presolve/along_prefix.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "bix/verify.h"
#include "graph/edges.h"
#include "presolve/unpinning.h"

namespace bix {
namespace {

Graph WithoutOtherWays(const Instance& instance) {
  const Graph& graph = instance.graph();
  const std::vector<Vertex>& prefix = instance.problem().prefix;
  std::vector<Vertex> next(graph.vertex_count(), kNoVertex);
  for (std::size_t i = 1; i < prefix.size(); ++i)
    next[prefix[i - 1]] = prefix[i];
  // Those at which the answer has no edge but the prefix's.
  std::vector<bool> closed(graph.vertex_count());
  for (std::size_t i = instance.cyclic() ? 1 : 0; i + 1 < prefix.size(); ++i) {
    closed[prefix[i]] = true;
    for (const Vertex v : graph.neighbors(prefix[i])) {
      if (instance.induced() && v != prefix.front() && v != prefix.back())
        closed[v] = true;
    }
  }
  std::vector<Edge> edges = EdgesOf(graph);
  std::erase_if(edges, [&](const Edge& edge) {
    return (closed[edge.u] || closed[edge.v]) && next[edge.u] != edge.v &&
           (graph.directed() || next[edge.v] != edge.u);
  });
  return GraphLike(graph, graph.vertex_count(), std::move(edges));
}

}  // namespace

AlongPrefix::AlongPrefix(const Instance& instance)
    : Reduction(instance.graph(), instance.problem(),
                WithoutOtherWays(instance)),
      asked_(instance.problem()) {
  if (instance.cyclic()) problem_.from = asked_.prefix[1];
  problem_.prefix.clear();
}

Route AlongPrefix::Lift(Route answer) const {
  TurnToStart(asked_, answer);
  std::vector<Vertex>& path = answer.path;
  if (is_cyclic(asked_.kind) && path.back() == asked_.prefix[1])
    std::reverse(path.begin() + 1, path.end());
  return verify(old_graph_, asked_, path).valid ? answer : Route();
}

}  // namespace bix
