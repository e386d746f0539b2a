// The tuned numbers of the shared moves. They did best in trials, and any
// others would give valid answers too.
#ifndef BIX_LOCAL_TUNING_H_
#define BIX_LOCAL_TUNING_H_

#include <cstdint>

#include "base/effort.h"

namespace bix {

// The worm.

// Its steps between two looks at the clock.
inline constexpr std::int64_t kWormStepsInSlice = 256;
// The highest temperature, in typical edges; and the lowest, as a part of that.
inline constexpr double kHottestPerWeight = 0.4;
inline constexpr double kWeightedColdest = 0.02;
inline constexpr double kUnweightedColdest = 0.35;
// See Worm::Params. Each anneal multiplies or divides it by up to the last.
inline constexpr double kWeightedVisitPenalty = 0.15;
inline constexpr double kUnweightedVisitPenalty = 0.015;
inline constexpr int kVisitPenaltySpread = 3;
// An anneal's steps for each vertex start here and grow, until past the most
// they fall back.
inline constexpr int kFirstSweeps = 8;
inline constexpr double kSweepsGrowth = 1.5;
inline constexpr int kMostSweeps = 1000;
inline constexpr int kSweepsAfterMost = 30;
// The chance that an anneal starts from the best answer, and not from nothing.
inline constexpr double kChanceOfIncumbent = 0.9;
// It starts at least this far up the range of temperatures, on a log scale.
inline constexpr double kLeastHeat = 0.5;
// The chance that a closed worm is opened somewhere else.
inline constexpr double kChanceOfReopening = 0.1;
// Polishing follows each anneal.
inline constexpr int kAnnealStepsPerPolishStep = 4;
// The chance that a detour of polishing starts at a free end.
inline constexpr double kChanceOfDetourAtEnd = 0.02;
// A detour has about this many steps or more, and at most that over the second.
inline constexpr int kShortestDetour = 16;
inline constexpr double kDetourTail = 0.02;
// Only shorter detours split off loops, and then with this chance at each hook.
inline constexpr int kLongestDetourWithLoops = 200;
inline constexpr double kChanceOfLoop = 0.2;
// Patching: the tries, and the steps for each vertex in each try and in the
// polish.
inline constexpr int kPatchTries = 4;
inline constexpr int kPatchSweeps = 4;
inline constexpr int kPatchPolishSweeps = 20;
// Retracting is as likely as any one edge, and once more for so many edges.
inline constexpr int kEdgesPerExtraRetraction = 8;
// From this degree, the heaviest of up to so many random edges is tried.
inline constexpr int kLeastDegreeToFavourHeavy = 8;
inline constexpr int kMostEdgesDrawn = 64;
// Random vertices drawn to find one on the worm.
inline constexpr int kTriesToOpen = 20;

// The annealer of snakes.

// A step at a hub, or along a long piece, can cost as much as the whole graph.
inline constexpr Effort kLongestAnnealSlice = 2 * kMillisecond;
// The temperature falls in at least this many stages, of at most so many steps.
inline constexpr std::int64_t kFewestStages = 16;
inline constexpr std::int64_t kLongestStage = 50'000;
// A piece that is cut off is dropped at once if it costs this much more than it
// holds.
inline constexpr int kMarginToDropPiece = 3;
// Shorter loops pack densely, but lose more than that when they are joined.
inline constexpr int kShortestLoop = 32;
// About what it costs, in vertices, to join each to the rest of a snakepit.
inline constexpr int kCostOfPiece = 3;
inline constexpr int kCostOfLoop = 2;

// Pools.

// Other ranks hear of one new member for each so many places.
inline constexpr int kMembersPerNewsItem = 32;

}  // namespace bix

#endif  // BIX_LOCAL_TUNING_H_
