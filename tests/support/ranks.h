#ifndef BIX_TESTS_SUPPORT_RANKS_H_
#define BIX_TESTS_SUPPORT_RANKS_H_

#include <functional>
#include <vector>

#include "bix/bix.h"

namespace bix {

// Calls `work` on each rank of a cluster whose ranks are threads of this
// process.
void OnRanks(int size, const std::function<void(Cluster&)>& work);

// Solves on such ranks, with one thread each, and
// returns the result of every rank.
// The test fails unless all have the same status, length and bound.
std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_RANKS_H_
