#ifndef BIX_TESTS_SUPPORT_RANKS_H_
#define BIX_TESTS_SUPPORT_RANKS_H_

#include <vector>

#include "bix/bix.h"
#include "local_ranks.h"

namespace bix {

// Solves with OnRanks(), on one thread each, and returns the result of every
// rank. The test fails unless all have the same status, length and bound.
std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_RANKS_H_
