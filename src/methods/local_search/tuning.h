// The tuned numbers of general local search. They did best in trials, and any
// others would give valid answers too.
#ifndef BIX_METHODS_LOCAL_SEARCH_TUNING_H_
#define BIX_METHODS_LOCAL_SEARCH_TUNING_H_

#include <cstdint>

#include "base/effort.h"
#include "base/random.h"

namespace bix::local_search {

// Shares of the effort, beside 1 for large neighbourhoods. In a large graph,
// theirs grows by 1 for so many vertices and edges.
inline constexpr int kWormShare = 20;
inline constexpr int kReheatShare = 12;
inline constexpr double kElementsPerShare = 1000;
// In a large graph, the effort for each of those before a lack of gains counts
// against it.
inline constexpr Effort kWarmUpPerElement = 20'000;

// Large neighbourhoods.

struct Neighbourhood {
  // The most edges cut out, vertices added, and expansions to close the gap.
  int longest_stretch;
  int most_new_vertices;
  std::int64_t most_expansions;
};
inline constexpr int kLeastNewVertices = 4;
inline constexpr Neighbourhood kThorough = {48, 48, 300};
// In a large graph, there is always another place to try.
inline constexpr Neighbourhood kHasty = {28, 100, 60};

// A longer cycle is turned less often than at every step.
inline constexpr int kVerticesTurnedPerStep = 1000;

// Reheating.

// No one anneal suits every state, so each draws its steps, its first
// temperature, and the cost of a piece in such temperatures.
inline constexpr Range kReheatStepsPerVertex = {100, 5000};
inline constexpr Range kReheatHeat = {0.4, 2};
inline constexpr Range kPenaltyPerHeat = {6, 14};
// The last temperature.
inline constexpr double kReheatCold = 0.35;

// First answers.

// A graph with fewer vertices and edges does as well without them.
inline constexpr std::int64_t kLeastSizeForFirstAnswers = 4000;
// The effort between two looks at the clock, and the neighbours that a step
// chooses from.
inline constexpr Effort kSlice = 100'000;
inline constexpr int kMostNeighborsSeen = 32;
// Dives end once one has one vertex in so many. Each draws vertices to find a
// start.
inline constexpr int kMostDives = 9;
inline constexpr int kPartOfGoodDive = 5;
inline constexpr int kDrawsForStart = 8;
// Auctions: the steps for each vertex in the first, their growth, and the most.
inline constexpr double kFirstSweeps = 15;
inline constexpr double kSweepsGrowth = 4;
inline constexpr double kMostSweeps = 250;
// The last and first increments of prices in the first, in typical edges; and
// their fading.
inline constexpr Range kFirstIncrements = {0.03, 0.3};
inline constexpr double kIncrementFading = 0.4;
// On the way to a fixed last vertex: the increment, and the most steps for each
// vertex.
inline constexpr double kIncrementToFinish = 0.05;
inline constexpr int kSweepsToFinish = 30;
// A snake's auctions double from so many steps for each vertex. Each stops
// below this part of its first value.
inline constexpr double kFirstSnakeSweeps = 2;
inline constexpr double kPartKept = 0.9;
// Merging: the loss allowed in the first round, in typical edges; its growth;
// and the next bridges that each is paired with.
inline constexpr double kFirstLoss = 0.5;
inline constexpr double kLossGrowth = 3;
inline constexpr int kBridgesPaired = 4;

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_TUNING_H_
