#ifndef BIX_METHODS_BRANCH_AND_CUT_ROUNDING_H_
#define BIX_METHODS_BRANCH_AND_CUT_ROUNDING_H_

#include <span>

#include "base/random.h"
#include "local/prize_map.h"
#include "local/worm.h"
#include "methods/branch_and_cut/model.h"

namespace bix::branch_and_cut {

// Paths and cycles that do not meet, from the edges that the point uses most.
Guide RoundToGuide(const Model& model, std::span<const double> point,
                   Random& random);

// A whole point nearby, whose links could make closed trails.
std::vector<double> RoundToTrail(const Model& model,
                                 std::span<const double> point, Random& random,
                                 Effort& effort);

// A tour of the stops that the point mostly visits, along its fullest edges
// where it can.
std::vector<int> RoundToTour(const Model& model, const PrizeMap& map,
                             std::span<const double> point, Random& random,
                             Effort& effort);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_ROUNDING_H_
