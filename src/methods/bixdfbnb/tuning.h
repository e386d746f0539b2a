// The tuned numbers of the parallel search. They decide only its speed.
#ifndef BIX_METHODS_BIXDFBNB_TUNING_H_
#define BIX_METHODS_BIXDFBNB_TUNING_H_

#include <cstdint>

#include "base/effort.h"

namespace bix::bixdfbnb {

// How long a searcher runs between looks at the clock and for idle threads.
inline constinit Effort kSliceEffort = 20'000;
inline constinit std::int64_t kSliceExpansions = 1024;
// With an extension, a slice is also cut to about so many seconds.
inline constinit double kLongestSlice = 0.03;
// After each slice it looks at so many other lanes.
inline constinit int kLanesLookedAt = 8;
// An interleaved search has this many branches under way, and a thread stays
// with each for this long.
inline constinit int kInterleavedBranches = 16;
inline constinit Effort kEffortOnABranch = kMillisecond;
// A large graph has millions of roots, so they are opened this many at a time.
inline constinit int kRootsAtOnce = 1024;

// Forecasts.

// The effort before the first sample.
inline constinit Effort kFirstSample = kMillisecond;
// A sample takes one part in so many of the time so far, up to a limit.
inline constinit int kSearchPerSampling = 200;
inline constinit Effort kLongestSample = 20 * kMillisecond;
// So may one probe, before it is abandoned.
inline constinit int kElapsedPerProbe = 4;
inline constinit Effort kLongestProbe = 30 * kMillisecond;
// The next comes after so many times the time so far, or sooner after this
// interval.
inline constinit int kSampleSpacing = 4;
inline constinit Effort kUsualSampleInterval = 100 * kMillisecond;
// A forecast never falls below this part of the work done.
inline constinit double kLeastPartLeft = 0.01;
// An estimate spends one part in so many on timing expansions.
inline constinit int kEstimatePerTiming = 20;
// Its probes may take this long.
inline constinit Effort kLongestEstimateProbe = 200 * kMillisecond;

// The other methods first get this effort for each vertex and edge of a large
// graph.
inline constinit Effort kDelayPerElement = 20'000;
// And this much before it bounds a whole link graph, which leaves time for a
// first answer.
inline constinit Effort kDelayOfFirstBound = 100;

// The top of a tree is unfolded until each share has so many pairs, or for this
// effort. All the shares of one proof must have the same two numbers.
inline constexpr std::int64_t kPairsPerShare = 512;
inline constexpr Effort kMostEffortOfFringe = 2 * kSecond;

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_TUNING_H_
