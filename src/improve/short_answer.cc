#include "improve/short_answer.h"

#include <algorithm>

#include "graph/reach.h"

namespace bix {
namespace {

// A shortest path has no chords, so it is induced. `skip_edge` forbids the edge
// between its ends, which then closes it into a coil.
std::vector<Vertex> ShortestPath(const Graph& graph, Vertex from, Vertex to,
                                 bool skip_edge) {
  std::vector<Vertex> toward(graph.vertex_count(), kNoVertex);
  std::vector<Vertex> queue = {to};
  toward[to] = to;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Vertex next : graph.neighbors(queue[i])) {
      if (toward[next] != kNoVertex || (skip_edge && i == 0 && next == from))
        continue;
      toward[next] = queue[i];
      queue.push_back(next);
    }
  }
  if (toward[from] == kNoVertex) return {};
  std::vector<Vertex> path = {from};
  while (path.back() != to) path.push_back(toward[path.back()]);
  return path;
}

// Appends a path through the subcube of `dimensions` that has every vertex if
// its ends differ in parity, and otherwise all but one. It fills the half that
// holds `from`, and crosses to the other.
void FillCube(Vertex from, Vertex to, Vertex dimensions,
              std::vector<Vertex>& path) {
  if (from == to) return path.push_back(from);
  const Vertex across = (from ^ to) & -(from ^ to);
  const Vertex rest = dimensions & ~across;
  Vertex last = from ^ (rest & -rest);
  if (const Vertex others = rest & (rest - 1);
      (last ^ across) == to && others != 0)
    last = from ^ (others & -others);
  FillCube(from, last, rest, path);
  FillCube(last ^ across, to, rest, path);
}

}  // namespace

std::vector<Vertex> ShortAnswer(const Instance& instance, Random& random) {
  const Graph& graph = instance.graph();
  const auto& [kind, from, to, conflicts] = instance.problem();
  const Vertex anchor =
      from.value_or(to.value_or(random.Below(graph.vertex_count())));
  const auto around = graph.neighbors(anchor);
  if (around.empty()) return {};
  if (instance.on_whole_cube() && !instance.induced() &&
      graph.dimension() > 1) {
    std::vector<Vertex> path;
    FillCube(from.value_or(anchor ^ 1), to.value_or(from ? anchor ^ 1 : anchor),
             graph.vertex_count() - 1, path);
    return path;
  }
  if (instance.cyclic()) {
    return ShortestPath(graph, anchor, around[random.Below(std::ssize(around))],
                        true);
  }
  const Vertex farthest = Reachable(graph, anchor).back();
  return ShortestPath(graph, from.value_or(farthest),
                      to.value_or(from ? farthest : anchor), false);
}

void OfferShortAnswer(const Context& context) {
  Random random = context.RandomFor("short_answer");
  context.incumbent.Offer(ShortAnswer(context.instance, random));
}

}  // namespace bix
