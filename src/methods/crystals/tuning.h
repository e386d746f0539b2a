// The tuned numbers of crystals. They did best in trials, and any others would
// give valid answers too.
#ifndef BIX_METHODS_CRYSTALS_TUNING_H_
#define BIX_METHODS_CRYSTALS_TUNING_H_

#include <cstddef>

#include "base/effort.h"
#include "base/random.h"

namespace bix::crystals {

// The ladder.

// Only cubes between these dimensions have rungs below them; the second is for
// symmetric coils.
inline constexpr int kMostWithoutLadder = 8;
inline constexpr int kMostSymmetricWithLadder = 13;
// The largest cube that is a rung below another.
inline constexpr int kHighestRung = 11;
// A rung this large has one more below it.
inline constexpr int kLeastRungWithRung = 10;

// Populations.

// The fewest and most crystals of one dimension and shape.
inline constexpr int kLeastInPool = 2;
inline constexpr int kMostInPool = 200;
// Between those, their cubes have this many vertices in all.
inline constexpr int kVerticesInPool = 1 << 19;
// The vertices that a try takes from a crystal's score, and how that grows.
inline constexpr double kCostOfATryIn8Cube = 0.7;
inline constexpr double kCostDoublingsPerDimension = 0.15;
// From this dimension, crystals get this effort before they must show gains.
// A crystal is a coil already, so in the first of them a coil needs less.
inline constexpr int kLeastWithWarmUp = 8;
inline constexpr Effort kWarmUp = 4 * kSecond;
inline constexpr Effort kShortWarmUp = kSecond / 2;

// The tasks' shares of the effort, beside 1 for doubling.

// Multiplies the shares of the rung below the top.
inline constexpr int kLowerRungFactor = 2;
// The effort that the top rung has first.
inline constexpr double kHeadStartPerVertex = 1500.0;
// Adopting from the rung below.
inline constexpr int kAdoptShare = 5;
// Growing from nothing, in the smaller and the larger base.
inline constexpr double kLeastBaseShare = 0.3;
inline constexpr double kMostBaseShare = 0.1;
// Annealing a whole cube, up to this dimension.
inline constexpr int kMostTempered = 8;
inline constexpr int kTemperShare = 10;
// Each dimension past a certain one has this part of the share of the one
// below, a few times over.
inline constexpr double kShareFading = 0.7;
inline constexpr int kLastFullShare = 12;
inline constexpr int kMostFadings = 4;
// Catching up: doubling from a dimension whose best is denser than the next
// one's. The least such dimension, and the least part by which it is denser.
inline constexpr double kCatchUpShare = 8;
inline constexpr int kLeastToCatchUp = 13;
inline constexpr double kLagToCatchUp = 0.01;
// Polishing in the highest dimension, and in the others.
inline constexpr double kTopPolishShare = 0.5;
inline constexpr double kLowerPolishShare = 0.2;
// Moving the ends towards those that are wanted.
inline constexpr double kMoveEndsSharePerDimension = 0.5;
// The part of the effort that goes to the user's start, while it leads and
// while it does not, in turns of so much.
inline constexpr double kLeadingStartPart = 0.4;
inline constexpr double kLaggingStartPart = 0.08;
inline constexpr Effort kEffortOfATurn = 20 * kMillisecond;
// The effort charged for starting a task.
inline constexpr Effort kTaskOverhead = 10'000;

// Growing from nothing.

// The dimensions in which it is done.
inline constexpr int kLeastBase = 6;
inline constexpr int kMostBase = 7;
// Twists are copied from the best of this part of the snakes of this dimension,
// with this chance.
inline constexpr int kModelDimension = 11;
inline constexpr double kModelSample = 0.125;
inline constexpr double kChanceOfModel = 0.7;
// The anneal: its steps, first and last temperatures, and cost of a piece.
inline constexpr int kGrowStepsPerVertex = 500;
inline constexpr double kGrowHeat = 0.65;
inline constexpr double kGrowCold = 0.4;
inline constexpr Range kGrowPenalty = {2.8, 4};
// Tempering a whole cube: the anneals in a row, and the same four numbers for
// each.
inline constexpr int kTemperAnneals = 60;
inline constexpr int kTemperStepsPerVertex = 240;
inline constexpr double kTemperHeat = 0.45;
inline constexpr double kTemperCold = 0.33;
inline constexpr double kTemperPenalty = 2.2;

// Adopting.

// The chance that the parent is a coil, and not a snake.
inline constexpr double kChanceOfAdoptingCoil = 0.7;
// Steps of the search for a twist that the parent avoids.
inline constexpr int kTwistsTried = 60;
// One parent founds up to this many lines.
inline constexpr int kLines = 16;
// A twist changes fewer than this many dimensions beyond the least base.
inline constexpr int kReachSpread = 4;
// Twists are judged on a subcube of this dimension.
inline constexpr int kMostSampledDimension = 10;
// The chance of trying the same parent again.
inline constexpr double kChanceOfAnotherTwist = 0.7;
// A snake with more breaks than this is mended less often, in proportion.
inline constexpr int kBreaksWorthMending = 4;

// Mending, in a subcube.

// A smaller subcube has no room for a join, and in a larger one the ends drift
// apart.
inline constexpr int kSubcubeDimension = 9;
// Ends this close are annealed together, since they may close a coil.
inline constexpr int kClosingDistance = 2;
struct Mending {
  Range steps_per_vertex;
  // The first and last temperatures.
  Range heat;
  double cold;
};
// Most joins are found soon or never, so most tries are short and hot.
inline constexpr Mending kQuickMending = {{3, 60}, {0.7, 1.4}, 0.7};
inline constexpr Mending kSlowMending = {{30, 900}, {0.5, 1.1}, 0.4};
inline constexpr double kChanceOfSlowMending = 0.05;
// The cost of a piece, in first temperatures.
inline constexpr Range kPenaltyPerHeat = {7, 15};
// A larger subcube gets no more steps than one of this dimension.
inline constexpr int kMostMendedDimension = 12;
// A subcube is annealed again until it has had this many steps.
inline constexpr int kLeastStepsInSubcube = 15'000;
// The vertices charged for each bit by which the ends are the wrong distance
// apart: at least some, one more for so many vertices of the cube, up to a
// limit.
inline constexpr int kLeastCostOfABit = 4;
inline constexpr int kVerticesPerCostOfABit = 1024;
inline constexpr int kMostExtraCostOfABit = 60;

// The foundry.

// It works in cubes of these dimensions, with this many times the effort of all
// the other tasks.
inline constexpr int kLeastCast = 9;
inline constexpr int kMostCast = 11;
inline constexpr double kFoundryFactor = 3;
// The effort that each of the other tasks has first, for a share of 1.
inline constexpr double kFoundryDelayPerVertex = 3000;
// The part of its effort for recasting. Remelting has the rest.
inline constexpr double kRecastPart = 0.45;
// Casting in the wave gets this part on top, from this dimension.
inline constexpr double kWavePart = 0.6;
inline constexpr int kLeastWithWave = 11;
// The chance that a parent is a snake or coil, and not a pit.
inline constexpr double kChanceOfWholeParent = 0.15;
// The dimensions of the wave's small cubes, and of those of other moulds.
inline constexpr int kWaveDimensions = 3;
inline constexpr int kLeastBusy = 5;
inline constexpr int kMostBusy = 7;
// Dimensions are ranked by their crossings plus the first, times the second.
inline constexpr Range kCrossingsNoise = {0, 4};
inline constexpr Range kRankNoise = {1, 1.3};
// The wave is folded by so many shifts. All that they make together flip at
// least so many dimensions outside its small cube.
inline constexpr int kShifts = 2;
inline constexpr int kLeastShift = 4;
// The chance of taking the shifts of a good pit.
inline constexpr double kChanceOfKnownShifts = 0.5;
// A line leaves out so many of the busiest dimensions, and counts the crossings
// of the others in units of so many.
inline constexpr int kBusyInLine = 5;
inline constexpr int kCrossingsInLine = 2;
struct Melting {
  Range steps_per_vertex;
  // The first temperature and pull, and the parts of them that are left at
  // last.
  Range heat;
  Range heat_left;
  Range pull;
  Range pull_left;
  Range penalty_per_heat;
};
inline constexpr Melting kInWave = {{1000, 3000}, {0.65, 0.75}, {0.7, 0.8},
                                    {0.35, 0.55}, {1, 1},       {4.4, 5.2}};
inline constexpr Melting kRecasting = {{1000, 4000}, {0.58, 0.68}, {0.65, 0.72},
                                       {0.3, 0.7},   {0.1, 1},     {4.5, 5.3}};
inline constexpr Melting kRemelting = {{20, 600}, {0.47, 0.69}, {0.6, 1},
                                       {0, 0.3},  {0, 1},       {6.2, 10.2}};
// A mould keeps a crystal whole when it is hotter.
inline constexpr double kHeatPerPull = 0.2;
inline constexpr Range kLoopPenalty = {2, 5};
// The part of an anneal whose pits are not kept.
inline constexpr double kMeltingPart = 0.3;

// Twists.

// The chance that the dimensions to come differ in their twists, and then that
// each swaps a given pair.
inline constexpr double kChanceOfMixedTwists = 0.3;
inline constexpr double kChanceOfSwap = 0.6;
// A step of the search adds fewer than this many swaps.
inline constexpr int kNewPairChoices = 3;
// Shorter pieces of a broken snake are dropped.
inline constexpr std::size_t kShortestKept = 6;

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_TUNING_H_
