#include "support/ranks.h"

#include <gtest/gtest.h>

#include <tuple>

namespace bix {

std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options) {
  std::vector<Result> results(size);
  options.threads = 1;
  OnRanks(size, [&](Cluster& cluster) {
    Options own = options;
    own.cluster = &cluster;
    results[cluster.rank()] = solve(graph, problem, own);
  });
  const auto claims = [](const Result& result) {
    return std::tuple(result.status,
                      result.weight ? result.weight : result.length,
                      result.upper_bound);
  };
  for (const Result& result : results)
    EXPECT_EQ(claims(result), claims(results[0]));
  return results;
}

}  // namespace bix
