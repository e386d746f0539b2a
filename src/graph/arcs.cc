// The parts of Graph that tell two opposite arcs from an edge.
#include <algorithm>
#include <tuple>
#include <utility>

#include "bix/graph.h"
#include "graph/checks.h"

namespace bix {

Graph Graph::with_arcs(std::vector<Edge> arcs) && {
  std::erase_if(arcs, [](const Edge& arc) { return arc.u == arc.v; });
  for (Edge& arc : arcs) {
    CheckVertex(arc.u, vertex_count());
    CheckVertex(arc.v, vertex_count());
    if (!weighted_) arc.weight = 1;
    if (!leads_to(arc.u, arc.v) || arc.weight < 0 ||
        arc.weight > weight(arc.u, arc.v))
      throw InputError(
          Cat("the graph cannot have the arc ", arc.u, " ", arc.v));
  }
  std::ranges::sort(arcs, {}, [](const Edge& arc) {
    return std::tuple(arc.u, arc.v, -arc.weight);
  });
  arcs_ = std::make_shared<const std::vector<Edge>>(std::move(arcs));
  return std::move(*this);
}

std::optional<Weight> Graph::two_cycle(Vertex u, Vertex v) const {
  const auto heaviest = [&](Vertex from, Vertex to) -> std::optional<Weight> {
    if (!arcs_)
      return directed_ && leads_to(from, to) ? std::optional(weight(from, to))
                                             : std::nullopt;
    const auto ends = [](const Edge& arc) { return std::pair(arc.u, arc.v); };
    const auto found =
        std::ranges::lower_bound(*arcs_, std::pair(from, to), {}, ends);
    return found != arcs_->end() && ends(*found) == std::pair(from, to)
               ? std::optional(found->weight)
               : std::nullopt;
  };
  const std::optional<Weight> back = heaviest(v, u);
  const std::optional<Weight> out = back ? heaviest(u, v) : std::nullopt;
  return out ? std::optional(*out + *back) : std::nullopt;
}

}  // namespace bix
