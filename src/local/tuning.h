// The tuned numbers of the shared moves. They did best in trials, and any
// others would give valid answers too.
#ifndef BIX_LOCAL_TUNING_H_
#define BIX_LOCAL_TUNING_H_

#include <cstdint>

#include "base/effort.h"

namespace bix {

// The worm.

// Its steps between two looks at the clock.
inline constinit std::int64_t kWormStepsInSlice = 256;
// The highest temperature, in typical edges; and the lowest, as a part of that.
inline constinit double kHottestPerWeight = 0.4;
inline constinit double kWeightedColdest = 0.02;
inline constinit double kUnweightedColdest = 0.35;
// See Worm::Params. Each anneal multiplies or divides it by up to the last.
inline constinit double kWeightedVisitPenalty = 0.15;
inline constinit double kUnweightedVisitPenalty = 0.015;
inline constinit int kVisitPenaltySpread = 3;
// An anneal's steps for each vertex start here and grow, until past the most
// they fall back.
inline constinit int kFirstSweeps = 8;
inline constinit double kSweepsGrowth = 1.5;
inline constinit int kMostSweeps = 1000;
inline constinit int kSweepsAfterMost = 30;
// The chance that an anneal starts from the best answer, and not from nothing.
inline constinit double kChanceOfIncumbent = 0.9;
// It starts at least this far up the range of temperatures, on a log scale.
inline constinit double kLeastHeat = 0.5;
// The chance that a closed worm is opened somewhere else.
inline constinit double kChanceOfReopening = 0.1;
// Polishing follows each anneal.
inline constinit int kAnnealStepsPerPolishStep = 4;
// The chance that a detour of polishing starts at a free end.
inline constinit double kChanceOfDetourAtEnd = 0.02;
// A detour has about this many steps or more, and at most that over the second.
inline constinit int kShortestDetour = 16;
inline constinit double kDetourTail = 0.02;
// Patching: the tries, and the steps for each vertex in each try and in the
// polish.
inline constinit int kPatchTries = 4;
inline constinit int kPatchSweeps = 4;
inline constinit int kPatchPolishSweeps = 20;
// Retracting is as likely as any one edge, and once more for so many edges.
inline constinit int kEdgesPerExtraRetraction = 8;
// From this degree, the heaviest of up to so many random edges is tried.
inline constinit int kLeastDegreeToFavourHeavy = 8;
inline constinit int kMostEdgesDrawn = 64;
// Random vertices drawn to find one on the worm.
inline constinit int kTriesToOpen = 20;

// The annealer of snakes.

// A step at a hub, or along a long piece, can cost as much as the whole graph.
inline constinit Effort kLongestAnnealSlice = 2 * kMillisecond;
// The temperature falls in at least this many stages, of at most so many steps.
inline constinit std::int64_t kFewestStages = 16;
inline constinit std::int64_t kLongestStage = 50'000;
// A piece that is cut off is dropped at once if it costs this much more than it
// holds.
inline constinit int kMarginToDropPiece = 3;
// Shorter loops pack densely, but lose more than that when they are joined.
inline constinit int kShortestLoop = 32;
// About what it costs, in vertices, to join each to the rest of a snakepit.
inline constinit int kCostOfPiece = 3;
inline constinit int kCostOfLoop = 2;

// Pools.

// Other ranks hear of one new member for each so many places.
inline constinit int kMembersPerNewsItem = 32;

}  // namespace bix

#endif  // BIX_LOCAL_TUNING_H_
