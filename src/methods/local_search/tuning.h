// The tuned numbers of general local search. They did best in trials, and any
// others would give valid answers too.
#ifndef BIX_METHODS_LOCAL_SEARCH_TUNING_H_
#define BIX_METHODS_LOCAL_SEARCH_TUNING_H_

#include <cstdint>

#include "base/effort.h"
#include "base/random.h"

namespace bix::local_search {

// Shares of the effort. In a large graph, that of large neighbourhoods grows by
// as much again for so many vertices and edges.
inline constinit double kNeighbourhoodShare = 1;
inline constinit double kWormShare = 20;
inline constinit double kReheatShare = 12;
inline constinit double kElementsPerShare = 1000;
// In a large graph, the effort for each of those before a lack of gains counts
// against it.
inline constinit Effort kWarmUpPerElement = 20'000;

// Large neighbourhoods.

struct Neighbourhood {
  // The most edges cut out, vertices added, and expansions to close the gap.
  int longest_stretch;
  int most_new_vertices;
  std::int64_t most_expansions;
};
inline constinit int kLeastNewVertices = 4;
inline constinit Neighbourhood kThorough = {48, 48, 300};
// In a large graph, there is always another place to try.
inline constinit Neighbourhood kHasty = {28, 100, 60};

// A longer cycle is turned less often than at every step.
inline constinit int kVerticesTurnedPerStep = 1000;

// Reheating.

// No one anneal suits every state, so each draws its steps, its first
// temperature, and the cost of a piece in such temperatures.
inline constinit Range kReheatStepsPerVertex = {100, 5000};
inline constinit Range kReheatHeat = {0.4, 2};
inline constinit Range kPenaltyPerHeat = {6, 14};
// The last temperature.
inline constinit double kReheatCold = 0.35;

// First answers.

// A graph with fewer vertices and edges does as well without them.
inline constinit std::int64_t kLeastSizeForFirstAnswers = 4000;
// The effort between two looks at the clock, and the neighbours that a step
// chooses from.
inline constinit Effort kSlice = 100'000;
inline constinit int kMostNeighborsSeen = 32;
// Dives end once one has one vertex in so many. Each draws vertices to find a
// start.
inline constinit int kMostDives = 9;
inline constinit int kPartOfGoodDive = 5;
inline constinit int kDrawsForStart = 8;
// Auctions: the steps for each vertex in the first, their growth, and the most.
inline constinit double kFirstSweeps = 15;
inline constinit double kSweepsGrowth = 4;
inline constinit double kMostSweeps = 250;
// The last and first increments of prices in the first, in typical edges; and
// their fading.
inline constinit Range kFirstIncrements = {0.03, 0.3};
inline constinit double kIncrementFading = 0.4;
// On the way to a fixed last vertex: the increment, and the most steps for each
// vertex.
inline constinit double kIncrementToFinish = 0.05;
inline constinit int kSweepsToFinish = 30;
// The auctions of a snake that may gain nothing, before any has gained.
inline constinit int kFirstSnakeTries = 1;
// A snake's auctions double from so many steps for each vertex. Each stops
// below this part of its first value.
inline constinit double kFirstSnakeSweeps = 2;
inline constinit double kPartKept = 0.9;
// Merging: the loss allowed in the first round, in typical edges; its growth;
// and the next bridges that each is paired with.
inline constinit double kFirstLoss = 0.5;
inline constinit double kLossGrowth = 3;
inline constinit int kBridgesPaired = 4;

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_TUNING_H_
