// The reference that everything is tested against: it tries every walk, with no
// bound, no symmetry, and no code from the solver.
#ifndef BIX_TESTS_SUPPORT_BRUTE_FORCE_H_
#define BIX_TESTS_SUPPORT_BRUTE_FORCE_H_

#include <functional>
#include <optional>
#include <vector>

#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// Visits every answer with its value; a cycle once for each way to list it.
void ForEachAnswer(
    const Graph& graph, const Problem& problem,
    const std::function<void(const std::vector<Vertex>&, Weight)>& visit);

// The same for any question, link by link. A closed answer comes from each of
// its vertices.
void ForEachRoute(const Graph& graph, const Problem& problem,
                  const std::function<void(const Route&, Weight)>& visit);

std::optional<Weight> BruteForce(const Graph& graph, const Problem& problem);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_BRUTE_FORCE_H_
