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

// The share of growing codes under a reflection.
inline constexpr double kReflectShare = 2;
// A reflection leaves up to so many pairs of dimensions as they are.
inline constexpr int kMostPairsLeftOut = 1;
// The chance of cutting back a good mirrored snake, the most steps cut from
// each end, and the chance that the ends are then to meet.
inline constexpr double kChanceOfKnownMirror = 0.7;
inline constexpr int kLongestMirroredCut = 20;
inline constexpr double kChanceOfClosingMirror = 0.2;
// A new mirrored snake is kept if it is within so many steps of the best.
inline constexpr int kMirroredSlack = 8;
inline constexpr Range kEffortForAMirror = {5e4, 2e6};

// The share of trying coils with two reflections, and the effort for each.
inline constexpr double kTwoMirrorsShare = 3;
inline constexpr Range kEffortForTwoMirrors = {2e4, 1e6};
// The highest order of their product, and the draws before giving it up.
inline constexpr int kHighestDihedralOrder = 8;
inline constexpr int kMostDihedralDraws = 200;
// The odds that a reflection fixes a vertex of the coil, and not an edge.
inline constexpr double kOddsOfFixedVertex = 0.5;
// The chance that a reflection leaves a pair of a few dimensions as it is.
inline constexpr double kChanceOfFixedPair = 0.2;

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_TUNING_H_
