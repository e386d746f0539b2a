#ifndef BIX_METHODS_SUBCUBES_BITS_H_
#define BIX_METHODS_SUBCUBES_BITS_H_

#include <array>
#include <bit>
#include <cstdint>

#include "bix/graph.h"

namespace bix::subcubes {

// A set of the vertices of a cube of dimension 7 or less.
__extension__ using Bits = unsigned __int128;

inline constexpr int kMostBitsDimension = 7;

constexpr Bits Only(Vertex v) { return Bits{1} << v; }
constexpr Bits WholeCube(int dimension) {
  return ~Bits{0} >> (128 - (1 << dimension));
}

inline int Count(Bits set) {
  return std::popcount(static_cast<std::uint64_t>(set)) +
         std::popcount(static_cast<std::uint64_t>(set >> 64));
}

inline Vertex First(Bits set) {
  const auto low = static_cast<std::uint64_t>(set);
  return low != 0
             ? std::countr_zero(low)
             : 64 + std::countr_zero(static_cast<std::uint64_t>(set >> 64));
}

// For each dimension, the facet in which that coordinate is 0.
inline constexpr std::array<Bits, kMostBitsDimension> kLowFacet = [] {
  std::array<Bits, kMostBitsDimension> facets = {};
  for (int i = 0; i < kMostBitsDimension; ++i)
    facets[i] = ~Bits{0} / (Only(1 << i) + 1);
  return facets;
}();

// Moves every vertex across a dimension. `Set` is Bits, or a narrower type that
// holds the cube.
template <class Set>
Set Flip(Set set, int dimension) {
  const auto low = static_cast<Set>(kLowFacet[dimension]);
  return (set & low) << (1 << dimension) | (set >> (1 << dimension) & low);
}

// Exchanges two dimensions.
template <class Set>
Set Exchange(Set set, int lower, int higher) {
  const int shift = (1 << higher) - (1 << lower);
  const Set moved = (set ^ set >> shift) &
                    static_cast<Set>(kLowFacet[higher] & ~kLowFacet[lower]);
  return set ^ moved ^ moved << shift;
}

// The vertices with at least so many neighbours in a set.
struct Touching {
  explicit Touching(Bits set) {
#pragma GCC unroll 7
    for (int i = 0; i < kMostBitsDimension; ++i) {
      const Bits next = Flip(set, i);
      three |= two & next;
      two |= one & next;
      one |= next;
    }
  }

  Bits one = 0;
  Bits two = 0;
  Bits three = 0;
};

// Whether a set induces paths, and nothing else.
inline bool IsPaths(Bits set) {
  if ((set & Touching(set).three) != 0) return false;
  for (Bits before = 0; set != before;) set &= Touching(before = set).two;
  return set == 0;
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_BITS_H_
