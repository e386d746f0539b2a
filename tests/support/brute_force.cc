#include "support/brute_force.h"

#include <algorithm>

namespace bix {
namespace {

struct Walker {
  bool Conflicts(Vertex next) const {
    return std::ranges::any_of(problem.conflicts, [&](const Conflict& c) {
      return (c.later == next && visited[c.earlier]) ||
             (is_cyclic(problem.kind) && c.earlier == next && visited[c.later]);
    });
  }

  // The first vertex may touch the last one of a coil.
  bool MakesChord(Vertex next) const {
    return is_induced(problem.kind) &&
           std::ranges::any_of(graph.neighbors(next), [&](Vertex v) {
             return visited[v] && v != path.back() &&
                    !(is_cyclic(problem.kind) && v == path.front());
           });
  }

  void Walk(Vertex v, Weight value) {
    path.push_back(v);
    visited[v] = true;
    const bool closes = is_cyclic(problem.kind) && path.size() >= 3 &&
                        graph.adjacent(v, path[0]);
    if (closes && graph.leads_to(v, path[0]))
      visit(path, value + graph.weight(v, path[0]));
    if (!is_cyclic(problem.kind) && problem.to.value_or(v) == v)
      visit(path, value);
    for (const Vertex next : graph.successors(v)) {
      if (v == problem.to || (closes && is_induced(problem.kind))) break;
      if (!visited[next] && !Conflicts(next) && !MakesChord(next))
        Walk(next, value + graph.weight(v, next));
    }
    visited[v] = false;
    path.pop_back();
  }

  const Graph& graph;
  const Problem& problem;
  const std::function<void(const std::vector<Vertex>&, Weight)>& visit;
  std::vector<bool> visited;
  std::vector<Vertex> path;
};

}  // namespace

void ForEachAnswer(
    const Graph& graph, const Problem& problem,
    const std::function<void(const std::vector<Vertex>&, Weight)>& visit) {
  Walker walker = {
      graph, problem, visit, std::vector<bool>(graph.vertex_count()), {}};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!graph.blocked(v) && problem.from.value_or(v) == v) walker.Walk(v, 0);
  }
}

std::optional<Weight> BruteForce(const Graph& graph, const Problem& problem) {
  std::optional<Weight> best;
  ForEachAnswer(graph, problem,
                [&](const std::vector<Vertex>& /*path*/, Weight value) {
                  best = std::max(best.value_or(value), value);
                });
  return best;
}

}  // namespace bix
