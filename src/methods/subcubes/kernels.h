// The inner test of the proof by subcubes. Two sets in opposite facets fit if
// no vertex that is full in either lies across from a vertex of the other.
// Where both are open, they meet.
#ifndef BIX_METHODS_SUBCUBES_KERNELS_H_
#define BIX_METHODS_SUBCUBES_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "bix/options.h"

namespace bix::subcubes {

// A set in a cube of dimension 5 or less.
struct Layer {
  static constexpr int kPlaces = 32;

  std::uint32_t vertices() const { return open | full; }

  // The vertices that can take a neighbour in the opposite facet, those that
  // cannot, and those that have no neighbour yet.
  std::uint32_t open;
  std::uint32_t full;
  std::uint32_t lone;
};

// Positions in a list of layers.
struct Stretch {
  int size() const { return end - first; }

  int first;
  int end;
};

// A list of layers, sliced into planes with a bit for each. Plane v says which
// of them hold vertex v, and plane kPlaces + v in which it is full.
struct Planes {
  // Each is padded to a multiple of this.
  static constexpr int kBlockBits = 512;

  const std::uint64_t* words;
  std::ptrdiff_t words_in_plane;
};

struct Match {
  std::uint16_t few;
  // From the start of the stretch.
  std::uint16_t many;
};

// Lists the pairs that fit and meet at `least_met` vertices or more, with
// perhaps some that meet at fewer. Returns how many; `out` has room for all
// pairs.
using MatchKernel = int(const Layer* few, int count, Planes many,
                        Stretch stretch, int least_met, Match* out);

extern MatchKernel* const kAvx2Match;
extern MatchKernel* const kAvx512Match;

// The kernel must be supported().
MatchKernel* MatchKernelFor(Kernel kernel);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_KERNELS_H_
