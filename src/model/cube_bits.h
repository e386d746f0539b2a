#ifndef BIX_MODEL_CUBE_BITS_H_
#define BIX_MODEL_CUBE_BITS_H_

#include <array>
#include <bit>
#include <cstdint>

#include "bix/graph.h"

namespace bix {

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

// The same set in a vector, where flips are quicker.
using TwoWords [[gnu::vector_size(16)]] = std::uint64_t;

// The set's images across each dimension.
inline std::array<TwoWords, kMostBitsDimension> Flips(TwoWords set) {
  using Shorts [[gnu::vector_size(16)]] = std::uint16_t;
  const auto shifted = [&](int i) {
    const auto low = static_cast<std::uint64_t>(kLowFacet[i]);
    return (set & low) << (1 << i) | (set >> (1 << i) & low);
  };
  const auto s = std::bit_cast<Shorts>(set);
  // GCC 12 has miscompiled the last as TwoWords{set[1], set[0]}.
  return {shifted(0),
          shifted(1),
          shifted(2),
          std::bit_cast<TwoWords>(s << 8 | s >> 8),
          std::bit_cast<TwoWords>(
              __builtin_shufflevector(s, s, 1, 0, 3, 2, 5, 4, 7, 6)),
          std::bit_cast<TwoWords>(
              __builtin_shufflevector(s, s, 2, 3, 0, 1, 6, 7, 4, 5)),
          __builtin_shufflevector(set, set, 1, 0)};
}

// The vertices with at least so many neighbours in a set.
struct Touching {
  explicit Touching(Bits set) {
    std::array<TwoWords, 3> least = {};
#pragma GCC unroll 7
    for (const TwoWords next : Flips(std::bit_cast<TwoWords>(set))) {
      least[2] |= least[1] & next;
      least[1] |= least[0] & next;
      least[0] |= next;
    }
    one = std::bit_cast<Bits>(least[0]);
    two = std::bit_cast<Bits>(least[1]);
    three = std::bit_cast<Bits>(least[2]);
  }

  Bits one;
  Bits two;
  Bits three;
};

// Whether a set in which no vertex has three neighbours has a cycle: a vertex
// that no walk from an end reaches.
inline bool HasCycle(Bits set, const Touching& touching) {
  auto front = std::bit_cast<TwoWords>(set & ~touching.two);
  auto rest = std::bit_cast<TwoWords>(set & touching.two);
  for (; (front[0] | front[1]) != 0; rest &= ~front) {
    const auto next = Flips(front);
    front = rest & ((next[0] | next[1]) | (next[2] | next[3]) |
                    (next[4] | next[5] | next[6]));
  }
  return (rest[0] | rest[1]) != 0;
}

// Whether a set induces paths, and nothing else.
inline bool IsPaths(Bits set) {
  const Touching touching(set);
  return (set & touching.three) == 0 && !HasCycle(set, touching);
}

}  // namespace bix

#endif  // BIX_MODEL_CUBE_BITS_H_
