// The inner loops of the proof by subcubes. Two sets in opposite facets fit if
// no vertex that is full in either lies across from a vertex of the other.
// Where both are open, they meet.
//
// Each is written once, over an instruction set, by the rules of
// search/bounds/cube_vectors.h. The Isa adds to that file's: `Ints`, a vector
// of 32-bit numbers; `NotAllOnes`, a bit for each word that has a zero;
// `Signs`, a bit for each word that is negative; `Zeros`, a bit for each number
// that is 0; `Compress`, which brings the lanes with such a bit to the front;
// `CountEach`, the set bits of each number; and `Lookup`, in a table of 16
// bytes.
#ifndef BIX_METHODS_SUBCUBES_KERNELS_H_
#define BIX_METHODS_SUBCUBES_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "bix/options.h"
#include "methods/subcubes/layer.h"

namespace bix::subcubes {

// A kernel works on whole vectors, so it may touch so many places past those
// that it could fill.
inline constexpr int kSlack = 16;

// Positions in a list of layers.
struct Stretch {
  int size() const { return end - first; }

  int first;
  int end;
};

// A list of layers, sliced into planes with a bit for each. Plane v says in
// which of them vertex v is open, and plane kPlaces + v which hold it.
struct Planes {
  // Each is padded to a multiple of this.
  static constexpr int kBlockBits = 512;

  std::uint64_t* words;
  std::ptrdiff_t words_in_plane;
};

// It reads `layers` up to the end of a block.
using SliceKernel = void(const Layer* layers, int count, Planes out);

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

// Layers that are not yet sorted, each with its bucket in a LayerList.
struct Columns {
  std::uint32_t* open;
  std::uint32_t* marked;
  std::uint32_t* bucket;
};

// Sets in one 4-cube of a quarter.
struct Tesseracts {
  static constexpr int kMostAtOnce = 512;

  const Layer* layers;
  int count;
};

// What is asked of the quarters of one size; see methods/subcubes/quarters.h.
struct QuarterRules {
  static constexpr int kMostOpen = 15;

  // Of the part of the base that they lie across from.
  std::uint32_t base_open;
  std::uint32_t base_lone_count;
  // Where the other quarter can have no vertex.
  std::uint32_t unmeetable;
  std::uint32_t most_short;
  // For each number of open vertices, the fewest ends that are too many. The
  // last holds for larger numbers too.
  std::uint8_t too_many_ends[kMostOpen + 1];  // NOLINT(*-c-arrays)
  // A bucket is the first, plus a stride for each end and each open vertex.
  std::uint32_t first_bucket;
  std::uint32_t ends_stride;
  std::uint32_t open_stride;
};

// Lists the quarters that the rules allow, of a low and a high tesseract that
// fit. Returns how many; `out` has room for all pairs.
using JoinKernel = int(Tesseracts low, Tesseracts high,
                       const QuarterRules& rules, Columns out);

// What is asked of the sets that extend a base.
struct ScreenRules {
  std::uint64_t base;
  // Of the base's cube.
  int dimension;
  std::uint64_t least_short;
  std::uint64_t most_short;
};

// Each facet lies opposite the base, and gives no vertex three neighbours.
// Keeps, in order, those that make a set of paths with so many short pieces,
// of which the base is a best facet. Returns how many.
using ScreenKernel = int(const ScreenRules& rules, std::uint64_t* facets,
                         int count);

struct Kernels {
  SliceKernel* slice;
  MatchKernel* match;
  JoinKernel* join;
  ScreenKernel* screen;
};

// Each is defined in a file compiled for its instruction set.
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;

// The kernel must be supported().
const Kernels& SubcubeKernelsFor(Kernel kernel);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_KERNELS_H_
