// The tuned numbers of subcubes. But for kTiltOfVertices, they decide only its
// speed.
#ifndef BIX_METHODS_SUBCUBES_TUNING_H_
#define BIX_METHODS_SUBCUBES_TUNING_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "base/effort.h"

namespace bix::subcubes {

// Below this, the search ends before the tables would be made.
inline constexpr int kLeastThatPays = 7;
// The most lengths that a proof passes over. It searches those above
// them, which cost little and give an early bound.
inline constexpr int kLongestLeap = 6;
// A thread needs this much beside its lists, and keeps lists of up to so much
// for the next class.
inline constexpr std::int64_t kBytesForThread = 3 << 20;
inline constexpr std::int64_t kBytesKept = 32 << 20;
// The work between two looks at the clock, in closing gaps and in pairing.
inline constexpr int kSliceExpansions = 1024;
inline constexpr Effort kSliceEffort = 10'000;
// What splitting a base on a dimension adds to its time, in per cent, for the
// first split and the second: each edge across it between full vertices, each
// from a full vertex to an end, and the squared difference in size. They are
// fitted to the times of random classes in the 8-cube.
struct CostOfSplit {
  int full_edge, end_edge, squared_tilt;
};
inline constexpr std::array<CostOfSplit, 2> kCostsOfSplit = {
    {{17, 5, -3}, {2, 3, 0}}};
// In splitting a symmetric base, unequal sizes count so many times as much as
// unequal ends. A change would move its halves between its parts, so
// RulesDigest() covers it.
inline constexpr int kTiltOfVertices = 4;
// The sides of a tile of pairs that fits the nearest cache.
inline constexpr int kMostFew = 128;
inline constexpr int kMostMany = 2048;
// Tesseracts are joined so many pairs at a time, at most.
inline constexpr int kMostJoined = 16'384;
// A class is divided into parts so that a stop loses little: a part may cost
// this share of what its thread has done in the run, within these limits. It
// may cost only the least while some thread has nothing to do.
inline constexpr int kRunOverPart = 8;
inline constexpr Effort kLeastAllowance = 10 * kMillisecond;
inline constexpr Effort kMostAllowance = kSecond;
// The cost is foretold from the pairs. A part that costs so many times its
// allowance all the same is divided then, and begun again.
inline constexpr int kPairsPerEffort = 16;
inline constexpr int kMostOverrun = 4;
// It is divided by so many places at most, which are chosen from a sample.
inline constexpr int kMostPlacesAtOnce = 4;
inline constexpr int kQuartersSampled = 200;
// The last families of a length, so many for each thread, are listed before any
// more classes are begun, so that the length does not end on one slow listing.
inline constexpr int kLastFamiliesPerThread = 4;
// A thread takes up to so many parts at once, so that the workload's lock is
// rare, but leaves so many such hands for each thread. It gives back what is
// left after this effort.
inline constexpr std::int64_t kMostInHand = 64;
inline constexpr int kHandsPerThread = 4;
inline constexpr Effort kEffortOfHand = 20 * kMillisecond;
// A class goes whole to one share if its base has at most so many vertices more
// than the least. For each further one it is cut by so many places, up to a
// limit. DealingDigest() covers these.
inline constexpr int kExcessDealtWhole = 2;
inline constexpr int kPlacesPerExcess = 3;
inline constexpr int kMostPlacesDealt = 6;
// An estimate lists so many families for each size of parent, and divides any
// class that costs more than this.
inline constexpr std::size_t kFamiliesDrawn = 128;
inline constexpr Effort kSampledAllowance = 40 * kMillisecond;
// It takes the mean of n samples to be up to 1 + this / n times too low, and
// samples a class this often at most, on average.
inline constexpr double kDoubtOfFewSamples = 20;
inline constexpr double kMostRounds = 4;

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_TUNING_H_
