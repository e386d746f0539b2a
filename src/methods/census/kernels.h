// The inner loop of a sweep: one facet against many copies of another.
#ifndef BIX_METHODS_CENSUS_KERNELS_H_
#define BIX_METHODS_CENSUS_KERNELS_H_

#include <cstdint>

#include "bix/options.h"

namespace bix::census {

// NOLINTBEGIN(*-c-arrays): a kernel may share no inline code with other files

// Copies of one facet, laid out with a row for each vertex of the cube and a
// column for each copy.
struct alignas(64) Copies {
  static constexpr int kColumns = 256;
  static constexpr int kWords = kColumns / 64;

  // Where the vertex is open, its gain and all ones; elsewhere 0 and 0.
  std::int16_t gain[32][kColumns];
  std::int16_t open[32][kColumns];
  // A bit for each copy that holds the vertex, and each in which it is full.
  std::uint64_t holds[32][kWords];
  std::uint64_t full[32][kWords];
  // Columns that have no copy.
  std::uint64_t empty[kWords];
};

// The facet across from them.
struct Partner {
  std::uint32_t open;
  std::uint32_t full;
  const std::int16_t* gains;
  // What the gains of the two must add up to.
  std::int16_t least;
};

struct alignas(64) Matches {
  // For the copies below, the sum of the gains.
  std::int16_t gain[Copies::kColumns];
  // Those that reach the least, and give no vertex a third neighbour.
  std::uint64_t copies[Copies::kWords];
};

// NOLINTEND(*-c-arrays)

using MatchKernel = void(const Copies&, const Partner&, Matches&);

// Each is defined in a file compiled for its instruction set.
extern MatchKernel* const kAvx2Match;
extern MatchKernel* const kAvx512Match;

// The kernel must be supported().
MatchKernel* MatchKernelFor(Kernel kernel);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_KERNELS_H_
