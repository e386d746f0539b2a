#ifndef BIX_METHODS_SUBCUBES_FACET_RANK_H_
#define BIX_METHODS_SUBCUBES_FACET_RANK_H_

#include <tuple>

#include "model/cube_bits.h"

namespace bix::subcubes {

// Orders the facets of a set that have equally many vertices; the highest is
// best. Any counts are sound that no symmetry of the cube changes. `facet` is
// one side of `dimension`, and `touching` is the set's. The ScreenKernel has
// the same counts for a vector of sets, and a test holds it to these.
inline auto TieBreak(Bits set, const Touching& touching, int dimension,
                     Bits facet) {
  const Bits inside = set & facet;
  const Bits crossing = inside & Flip(set, dimension);
  const Bits lone = inside & (~touching.one | (crossing & ~touching.two));
  return std::tuple(-Count(lone), Count(crossing), Count(inside & touching.two),
                    Count(facet & touching.three), Count(facet & touching.two),
                    Count(facet & touching.one));
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_FACET_RANK_H_
