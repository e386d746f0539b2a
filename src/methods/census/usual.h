#ifndef BIX_METHODS_CENSUS_USUAL_H_
#define BIX_METHODS_CENSUS_USUAL_H_

#include <array>
#include <cstdint>

#include "methods/census/scoring.h"

namespace bix::census {

// For each j, the usual multiplier under which random patterns seem least
// likely to have a direction with a high share; see shares.cc.
std::array<std::int64_t, 2> UsualMultipliers(const Scoring& scoring);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_USUAL_H_
