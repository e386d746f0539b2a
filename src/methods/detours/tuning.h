// The tuned numbers of detours. Any others would give valid answers too.
#ifndef BIX_METHODS_DETOURS_TUNING_H_
#define BIX_METHODS_DETOURS_TUNING_H_

#include <cstddef>
#include <cstdint>

#include "base/effort.h"
#include "base/random.h"

namespace bix::detours {

// The effort before a lack of gains counts against it, and more for each vertex
// and link.
inline constinit Effort kLeastWarmUp = 200 * kMillisecond;
inline constinit Effort kWarmUpPerElement = 20'000;

// The same in orienteering.
inline constinit Effort kWarmUpPerStop = 1 * kMillisecond;

// The two ways to a first answer.
inline constinit bool kWalksDeep = true;
inline constinit bool kBalancesTrail = true;
// The vertices drawn to find an end for the first trail.
inline constinit int kDrawsForEnd = 8;

// The deep walk offers an answer that is so many times as good as its last:
// where it has to turn back, and anywhere else.
inline constinit double kGainAtDeadEnd = 1.1;
inline constinit double kGainOnTheWay = 2;
inline constinit Effort kDeepWalkSlice = 20'000;

// Annealing.

// The moves of the first anneal, how they grow, and the most for each vertex
// and link.
inline constinit double kFirstMoves = 200;
inline constinit double kMovesGrowth = 1.3;
inline constinit double kMostMovesPerElement = 100;
// The first temperature and the last, as parts of what a typical step gains.
inline constinit Range kFirstHeat = {0.07, 1};
inline constinit double kLastHeat = 0.03;
inline constinit double kChanceOfIncumbent = 0.5;
inline constinit int kMovesInSlice = 32;
// One move may read the whole graph, so a slice also ends at this effort.
inline constinit Effort kLongestSlice = 2 * kMillisecond;

// Caps. Each has a price, which rises while the route is over it, and otherwise
// falls.

// What is over the limit costs this many times the price again.
inline constinit double kSurcharge = 1;
// The price changes by this part with each move.
inline constinit double kPriceStep = 0.001;
// It stays within this factor of its first value.
inline constinit double kPriceSpread = 1e4;

// Splicing.

// It starts afresh with this many ways, or links of drafts.
inline constinit std::size_t kMostWays = 50'000;
inline constinit std::size_t kMostSplicedLinks = 500'000;
inline constinit std::int64_t kSplicerBytes = 7 << 20;
// The places of a draft that are tried, and the length up to which every draft
// is.
inline constinit int kSplicesPerDraft = 8;
inline constinit int kLinksForSplicing = 200;

// Moves.

// A stretch is longer than n links with about this chance over n, and likewise
// the random steps that replace it.
inline constinit double kStretchScale = 1.5;
inline constinit double kWanderScale = 1;
// The search for a way back gives up after so many vertices, and this many for
// each link that was cut or added.
inline constinit int kLeastSettled = 20;
inline constinit int kSettledPerLink = 10;
// The noise in the length of each link of that way.
inline constinit Range kTollNoise = {0.7, 1.3};
// Among more exits than this, the first ones come up more often.
inline constinit int kMostEvenExits = 8;
// The chance of moving an end that has a choice, and of going straight back.
inline constinit double kChanceOfEnd = 0.15;
inline constinit double kChanceOfShortcut = 0.8;
// That of reversing a stretch. It is less in a route of more than so many
// links.
inline constinit double kChanceOfReversal = 0.3;
inline constinit int kLinksForReversal = 100;

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_TUNING_H_
