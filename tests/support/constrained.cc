#include "support/constrained.h"

#include <algorithm>
#include <utility>

#include "bix/verify.h"
#include "graph/question.h"
#include "support/brute_force.h"

namespace bix {

ConstrainedOptima::ConstrainedOptima(const Graph& graph, const Problem& problem,
                                     const PathTest& takes) {
  const std::vector<Vertex> firsts = Choices(problem.from, problem.from_any);
  const auto keep = [&](const Route& route, Weight weight) {
    if (weight < value ||
        !(firsts.empty() ||
          std::ranges::binary_search(firsts, route.path[0])) ||
        !takes(route.path))
      return;
    if (std::exchange(value, weight) < weight) routes.clear();
    routes.push_back(route);
  };
  if (IsExtended(graph, problem)) {
    ForEachRoute(graph, problem, keep);
    return;
  }
  ForEachAnswer(graph, problem,
                [&](const auto& path, Weight weight) { keep({path}, weight); });
  for (Vertex u = 0; u < graph.vertex_count() && is_cyclic(problem.kind); ++u) {
    for (const Vertex v : graph.successors(u)) {
      if (const Verdict pair = verify(graph, problem, std::vector{u, v});
          pair.valid)
        keep({{u, v}}, pair.weight);
    }
  }
}

}  // namespace bix
