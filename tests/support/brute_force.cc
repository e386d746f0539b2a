#include "support/brute_force.h"

#include <algorithm>

#include "graph/question.h"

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
    if (path.size() < problem.prefix.size() && problem.prefix[path.size()] != v)
      return;
    path.push_back(v);
    visited[v] = true;
    const bool has_prefix = path.size() >= problem.prefix.size();
    const bool closes = is_cyclic(problem.kind) && path.size() >= 3 &&
                        graph.adjacent(v, path[0]);
    if (has_prefix && closes && graph.leads_to(v, path[0]))
      visit(path, value + graph.weight(v, path[0]));
    if (has_prefix && !is_cyclic(problem.kind) && problem.to.value_or(v) == v)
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

// Tries every sequence of different links, and holds each against the
// definitions.
struct Rambler {
  static bool Has(const std::vector<Vertex>& list, Vertex v) {
    return std::ranges::count(list, v) > 0;
  }
  static bool Allows(std::optional<Vertex> one, const std::vector<Vertex>& more,
                     Vertex v) {
    return one == v || Has(more, v) || (!one && more.empty());
  }

  bool PairsAreAllowed(const std::vector<Vertex>& path) const {
    const bool cyclic = is_cyclic(problem.kind);
    for (std::size_t j = 0; j < path.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const auto broken = [&](const Conflict& c) {
          return c.earlier != c.later &&
                 ((c.earlier == path[i] && c.later == path[j]) ||
                  (cyclic && c.earlier == path[j] && c.later == path[i]));
        };
        const bool consecutive =
            j == i + 1 || (cyclic && j - i + 1 == path.size());
        if (std::ranges::any_of(problem.conflicts, broken) ||
            (is_induced(problem.kind) && !consecutive &&
             graph.adjacent(path[i], path[j])))
          return false;
      }
    }
    return true;
  }

  // No longer route could be an answer either.
  bool IsBeyondHope(const Route& route) const {
    const std::vector<Vertex>& path = route.path;
    for (std::size_t i = is_cyclic(problem.kind) ? 1 : 0; i + 2 < path.size();
         ++i) {
      if (is_induced(problem.kind) && path.back() != path[0] &&
          graph.adjacent(path[i], path.back()))
        return true;
    }
    return std::ssize(route.edges) > problem.max_length.value_or(kMaxEdges);
  }

  void Judge(Route route) const {
    std::vector<Vertex>& path = route.path;
    const auto starts = [&](Vertex v) {
      return Allows(problem.from, problem.from_any, v);
    };
    if (is_cyclic(problem.kind)) {
      const bool two_arcs = problem.two_cycles && route.edges.size() == 2 &&
                            links[route.edges[0]].directed &&
                            links[route.edges[1]].directed;
      if (path.front() != path.back() ||
          (std::ssize(route.edges) < (is_trail(problem.kind) ? 1 : 3) &&
           !two_arcs))
        return;
      path.pop_back();
    }
    Weight value = 0;
    Weight cost = 0;
    for (const std::int64_t edge : route.edges) {
      value += links[edge].weight;
      cost += links[edge].cost;
    }
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      value += Has(path, v) ? graph.vertex_weight(v) : 0;
    const bool ends_fit =
        is_cyclic(problem.kind)
            ? std::ranges::any_of(path, starts)
            : starts(path.front()) &&
                  Allows(problem.to, problem.to_any, path.back());
    if (ends_fit && cost <= problem.budget.value_or(cost) &&
        std::ssize(route.edges) <= problem.max_length.value_or(kMaxEdges) &&
        std::ranges::all_of(problem.via,
                            [&](Vertex v) { return Has(path, v); }) &&
        PairsAreAllowed(path))
      visit(route, value);
  }

  void Ramble(Route& route) const {
    if (IsBeyondHope(route)) return;
    Judge(route);
    const Vertex here = route.path.back();
    if (!is_trail(problem.kind) && std::ranges::count(route.path, here) > 1)
      return;
    for (std::int64_t edge = 0; edge < std::ssize(links); ++edge) {
      const Link& link = links[edge];
      const Vertex next = link.u == here ? link.v : link.u;
      if ((link.u != here && (link.directed || link.v != here)) ||
          std::ranges::count(route.edges, edge) > 0 ||
          (!is_trail(problem.kind) && Has(route.path, next) &&
           !(is_cyclic(problem.kind) && next == route.path[0])))
        continue;
      route.path.push_back(next);
      route.edges.push_back(edge);
      Ramble(route);
      route.path.pop_back();
      route.edges.pop_back();
    }
  }

  const Graph& graph;
  const Problem& problem;
  const std::vector<Link>& links;
  const std::function<void(const Route&, Weight)>& visit;
};

}  // namespace

void ForEachRoute(const Graph& graph, const Problem& problem,
                  const std::function<void(const Route&, Weight)>& visit) {
  const auto links = graph.links();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    Route route = {{v}};
    if (!graph.blocked(v)) Rambler{graph, problem, *links, visit}.Ramble(route);
  }
}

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
  const auto keep = [&](const auto& /*answer*/, Weight value) {
    best = std::max(best.value_or(value), value);
  };
  IsExtended(graph, problem) || (problem.two_cycles && graph.directed())
      ? ForEachRoute(graph, problem, keep)
      : ForEachAnswer(graph, problem, keep);
  return best;
}

}  // namespace bix
