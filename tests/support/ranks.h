#ifndef BIX_TESTS_SUPPORT_RANKS_H_
#define BIX_TESTS_SUPPORT_RANKS_H_

#include <vector>

#include "bix/bix.h"

namespace bix {

// Solves on ranks that are threads of this process, with one thread each, and
// returns the result of every rank.
std::vector<Result> SolveOnRanks(int size, const Graph& graph,
                                 const Problem& problem, Options options);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_RANKS_H_
