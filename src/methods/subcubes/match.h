// The inner test of the proof by subcubes. Two sets in opposite facets fit if
// no vertex that is full in either lies across from a vertex of the other.
#ifndef BIX_METHODS_SUBCUBES_MATCH_H_
#define BIX_METHODS_SUBCUBES_MATCH_H_

#include <cstdint>

#include "bix/options.h"

namespace bix::subcubes {

// Some sets in a cube of dimension 5 or less. Each is split into its `full`
// vertices, which have two neighbours already, and its `open` ones.
struct SetColumns {
  const std::uint32_t* open;
  const std::uint32_t* full;
  // Several small counts, packed.
  const std::uint32_t* counts;
  int size;
};

// A kernel may read this many sets past the last of `many`.
inline constexpr int kMatchSlack = 64;

struct MatchLimits {
  // The most vertices that may be open in one set, and absent from the other.
  int unmatched = 32;
  // The sum of the two sets' counts and the offset must have no forbidden bit.
  std::uint32_t offset = 0;
  std::uint32_t forbidden = 0;
};

struct Match {
  std::uint16_t few;
  std::uint16_t many;
};

// Lists the pairs that fit within the limits. Returns how many; `out` has room
// for all pairs.
using MatchKernel = int(SetColumns few, SetColumns many, MatchLimits limits,
                        Match* out);

extern MatchKernel* const kAvx2Match;
extern MatchKernel* const kAvx512Match;

// The kernel must be supported().
MatchKernel* MatchKernelFor(Kernel kernel);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_MATCH_H_
