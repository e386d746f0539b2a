#ifndef BIX_TESTS_SUPPORT_PRIZE_CASES_H_
#define BIX_TESTS_SUPPORT_PRIZE_CASES_H_

#include <utility>

#include "bix/bix.h"

namespace bix {

// Orienteering on points in a few clusters, with some links missing or doubled.
// It is a cycle or a path, with each end free or fixed, and may require a
// vertex.
std::pair<Graph, Problem> RandomOrienteering(int points, int seed);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_PRIZE_CASES_H_
