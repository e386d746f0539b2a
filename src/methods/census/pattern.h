// The terms are those of docs/census.md.
#ifndef BIX_METHODS_CENSUS_PATTERN_H_
#define BIX_METHODS_CENSUS_PATTERN_H_

#include <bit>
#include <cstdint>

#include "model/cube_bits.h"

namespace bix::census {

inline constexpr int kMostSubcube = 6;
inline constexpr int kFacetVertices = 1 << (kMostSubcube - 1);

// Sets in a k-cube and in a (k - 1)-cube, with a bit for each vertex.
using Pattern = std::uint64_t;
using Facet = std::uint32_t;

struct FacetPair {
  // The vertices that have a neighbour across.
  Facet crossing() const { return low & high; }

  Facet low;
  Facet high;
};

// The two facets that lie across a direction. The same bit in each stands for
// vertices that are across from each other.
inline FacetPair Split(Pattern pattern, int direction, int subcube) {
  const int last = subcube - 1;
  if (direction < last) pattern = Exchange(pattern, direction, last);
  return {static_cast<Facet>(pattern & WholeCube(last)),
          static_cast<Facet>(pattern >> (1 << last))};
}

inline void ForEachVertex(std::uint64_t set, auto visit) {
  for (; set != 0; set &= set - 1) visit(std::countr_zero(set));
}

// Step 1 of the argument: whether an answer of that spread can leave this set.
bool CanOccur(Pattern set, int spread);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_PATTERN_H_
