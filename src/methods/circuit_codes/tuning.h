// The tuned numbers of the search for long codes. They did best in trials, and
// any others would give valid answers too.
#ifndef BIX_METHODS_CIRCUIT_CODES_TUNING_H_
#define BIX_METHODS_CIRCUIT_CODES_TUNING_H_

#include <cstddef>

#include "base/effort.h"
#include "base/random.h"

namespace bix::circuit_codes {

// The codes in each pool, and the vertices that a try takes from a score.
inline constexpr std::size_t kCapacity = 200;
inline constexpr double kCostOfATry = 0.3;
// The effort that it gets before it must show gains.
inline constexpr Effort kWarmUp = 20 * kMillisecond;
// The share of opening coils into snakes, beside 1 for each other task.
inline constexpr double kLengthenShare = 0.5;
// The effort charged for starting a task.
inline constexpr Effort kTaskOverhead = 1000;
// Of a random symmetry.
inline constexpr int kHighestOrder = 30;
// The chance that a cycle of its dimensions is the longer of two draws.
inline constexpr double kChanceOfLongerCycle = 0.6;
// The chance of searching again under the symmetry of a good coil.
inline constexpr double kChanceOfKnownSymmetry = 0.3;
// The most steps that are cut out of a code, beyond the spread.
inline constexpr int kLongestCut = 20;
// The chance that a cut coil keeps only a power of its symmetry.
inline constexpr double kChanceOfLessSymmetry = 0.3;
// The chance that a new snake comes from a coil, and not a snake.
inline constexpr double kChanceOfOpeningCoil = 0.4;
// Of one search: many short ones beat a few long ones.
inline constexpr Range kEffortForAClass = {2e4, 1e5};
inline constexpr Range kEffortForACut = {2e4, 5e5};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_TUNING_H_
