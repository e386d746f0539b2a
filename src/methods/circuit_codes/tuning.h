// The tuned numbers of the search for long codes. They did best in trials, and
// any others would give valid answers too.
#ifndef BIX_METHODS_CIRCUIT_CODES_TUNING_H_
#define BIX_METHODS_CIRCUIT_CODES_TUNING_H_

#include <cstddef>

#include "base/effort.h"
#include "base/random.h"

namespace bix::circuit_codes {

// The codes in each pool, and the vertices that a try takes from a score.
inline constinit std::size_t kCapacity = 200;
inline constinit double kCostOfATry = 0.3;
// The effort that it gets before it must show gains.
inline constinit Effort kWarmUp = 20 * kMillisecond;
// The shares of trying a class of coils, of rerouting, and of opening coils
// into snakes.
inline constinit double kClassShare = 3;
inline constinit double kRerouteShare = 1;
inline constinit double kLengthenShare = 0.5;
// The effort charged for starting a task.
inline constinit Effort kTaskOverhead = 1000;
// Of a random symmetry.
inline constinit int kHighestOrder = 30;
// The chance that it begins with equal cycles instead, and that those flip.
inline constinit double kChanceOfEqualCycles = 0.6;
inline constinit double kChanceOfFlippingCycles = 0.6;
// The chance that a cycle of its dimensions is the longer of two draws.
inline constinit double kChanceOfLongerCycle = 0.6;
// So many classes of symmetry are remembered, and a good one is the best of
// this part of them.
inline constinit std::size_t kClassCapacity = 30;
inline constinit double kSampleOfClasses = 0.3;
// The chance of searching again in a good class.
inline constinit double kChanceOfKnownSymmetry = 0.3;
// The most steps that are cut out of a code, beyond the spread.
inline constinit int kLongestCut = 20;
// The chance that a cut coil keeps only a power of its symmetry.
inline constinit double kChanceOfLessSymmetry = 0.3;
// The chance that a new snake comes from a coil, and not a snake.
inline constinit double kChanceOfOpeningCoil = 0.4;
// Of one search: many short ones beat a few long ones.
inline constinit Range kEffortForAClass = {2e4, 1e5};
inline constinit Range kEffortForACut = {2e4, 5e5};

// The share of growing coils by beam search.
inline constinit double kBeamShare = 5;
// A new symmetry gets this effort for each vertex of the cube, if that is
// enough for a beam of this width.
inline constinit double kNarrowBeamEffortPerVertex = 100;
inline constinit int kNarrowestBeam = 16;
// The chance of taking a good class instead. It gets such a part of the effort
// of all the beams before it.
inline constinit double kChanceOfWideBeam = 0.1;
inline constinit Range kShareOfWideBeam = {0.003, 0.1};
// For a guess at a period: how often a long coil shades each orbit, for each
// bit of spread. The search does better with periods shorter than so many
// spreads.
inline constinit double kOverlapPerSpread = 2;
inline constinit double kLeastPeriodPerSpread = 2;
// For a guess at the effort of each step of a stretch.
inline constinit double kEffortPerStretch = 1000;
inline constinit double kEffortPerOrbit = 0.1;
// Where making the shadows is most of the work, about so many beams share them.
inline constinit double kBeamsOnShadows = 4;
// How much more it counts to shade an orbit near the start.
inline constinit Range kWeightNearStart = {0.1, 2};
// With a large spread, there are too many shortest routes to try all.
inline constinit Effort kMostEffortToClose = 200'000;
// The memory for a thread's beam, and as much again for its shadows. All the
// beams together get at most one part in so many.
inline constinit std::int64_t kMostBeamBytes = 96 << 20;
inline constinit int kBeamsInMemory = 6;

// The share of growing codes under a reflection.
inline constinit double kReflectShare = 2;
// A reflection leaves up to so many pairs of dimensions as they are.
inline constinit int kMostPairsLeftOut = 1;
// The chance of cutting back a good mirrored snake, the most steps cut from
// each end, and the chance that the ends are then to meet.
inline constinit double kChanceOfKnownMirror = 0.7;
inline constinit int kLongestMirroredCut = 20;
inline constinit double kChanceOfClosingMirror = 0.2;
// A new mirrored snake is kept if it is within so many steps of the best.
inline constinit int kMirroredSlack = 8;
inline constinit Range kEffortForAMirror = {5e4, 2e6};

// The share of trying coils with two reflections, and the effort for each.
inline constinit double kTwoMirrorsShare = 3;
inline constinit Range kEffortForTwoMirrors = {2e4, 1e6};
// The highest order of their product, and the draws before giving it up.
inline constinit int kHighestDihedralOrder = 8;
inline constinit int kMostDihedralDraws = 200;
// The odds that a reflection fixes a vertex of the coil, and not an edge.
inline constinit double kOddsOfFixedVertex = 0.5;
// The chance that a reflection leaves a pair of a few dimensions as it is.
inline constinit double kChanceOfFixedPair = 0.2;

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_TUNING_H_
