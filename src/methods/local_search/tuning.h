// The tuned numbers of general local search. They did best in trials, and any
// others would give valid answers too.
#ifndef BIX_METHODS_LOCAL_SEARCH_TUNING_H_
#define BIX_METHODS_LOCAL_SEARCH_TUNING_H_

#include <cstdint>

#include "base/random.h"

namespace bix::local_search {

// Shares of the effort, beside 1 for large neighbourhoods.
inline constexpr int kWormShare = 20;
inline constexpr int kReheatShare = 12;
// A neighbourhood: the most edges cut out, the vertices added, and the
// expansions to close it.
inline constexpr int kLongestStretch = 48;
inline constexpr int kLeastNewVertices = 4;
inline constexpr int kMostNewVertices = 48;
inline constexpr std::int64_t kMostExpansions = 300;
// No one anneal suits every state, so each draws its steps, its first
// temperature, and the cost of a piece in such temperatures.
inline constexpr Range kReheatStepsPerVertex = {100, 5000};
inline constexpr Range kReheatHeat = {0.4, 2};
inline constexpr Range kPenaltyPerHeat = {6, 14};
// The last temperature.
inline constexpr double kReheatCold = 0.35;

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_TUNING_H_
