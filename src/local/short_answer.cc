#include "local/short_answer.h"

#include <algorithm>

#include "bix/verify.h"

namespace bix {
namespace {

// Where each vertex is first reached from, as that side's head would go from
// `start`, and the last one reached. The step to `skipped` is not taken.
struct Wave {
  Wave(const Graph& graph, Side side, Vertex start, Vertex skipped = kNoVertex)
      : before(graph.vertex_count(), kNoVertex) {
    std::vector<Vertex> queue = {start};
    before[start] = start;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Vertex next : Onward(graph, side, queue[i])) {
        if (before[next] != kNoVertex || (i == 0 && next == skipped)) continue;
        before[next] = queue[i];
        queue.push_back(next);
      }
    }
    farthest = queue.back();
  }

  std::vector<Vertex> BackFrom(Vertex v) const {
    if (before[v] == kNoVertex) return {};
    std::vector<Vertex> path = {v};
    while (before[path.back()] != path.back())
      path.push_back(before[path.back()]);
    return path;
  }

  std::vector<Vertex> before;
  Vertex farthest;
};

// A shortest path has no chords, unless they are arcs that point backwards.
std::vector<Vertex> Shortest(const Instance& instance, Vertex anchor,
                             Random& random) {
  const Graph& graph = instance.graph();
  const auto [from, to] = instance.ends();
  if (instance.cyclic()) {
    const auto around = graph.predecessors(anchor);
    if (around.empty()) return {};
    const Vertex last = around[random.Below(std::ssize(around))];
    return Wave(graph, kBackward, last, anchor).BackFrom(anchor);
  }
  const Wave wave(graph, kBackward,
                  to ? *to : Wave(graph, kForward, anchor).farthest);
  return wave.BackFrom(from.value_or(wave.farthest));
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
  const auto [from, to] = instance.ends();
  const Vertex anchor =
      from.value_or(to.value_or(random.Below(graph.vertex_count())));
  if (instance.on_whole_cube() && !instance.induced() &&
      graph.dimension() > 1) {
    std::vector<Vertex> path;
    FillCube(from.value_or(anchor ^ 1), to.value_or(from ? anchor ^ 1 : anchor),
             graph.vertex_count() - 1, path);
    return path;
  }
  const std::vector<Vertex> path = Shortest(instance, anchor, random);
  const bool valid = instance.reversible()
                         ? !graph.blocked(anchor)
                         : verify(graph, instance.problem(), path).valid;
  return valid ? path : std::vector<Vertex>();
}

void OfferShortAnswer(const Context& context) {
  Random random = context.RandomFor("short_answer");
  context.incumbent.Offer({ShortAnswer(context.instance, random)});
}

}  // namespace bix
