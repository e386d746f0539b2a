#ifndef BIX_METHODS_CENSUS_LIFT_H_
#define BIX_METHODS_CENSUS_LIFT_H_

#include "methods/census/scoring.h"

namespace bix::census {

// Multipliers for subcubes of one more dimension, under which a pattern's score
// is the sum of its facets' old scores, over its k. So they give the same
// bound, and start from there.
Reals Lift(const Scoring& scoring, const Catalogue& larger);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_LIFT_H_
