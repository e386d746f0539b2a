#ifndef BIX_MODEL_CUBE_SET_H_
#define BIX_MODEL_CUBE_SET_H_

#include <cstdint>

#include "bix/graph.h"

namespace bix {

// The largest cube whose vertex sets are bitboards. No proof finishes beyond
// it, so larger cubes are searched like any other graph.
inline constexpr int kMaxBitboardDimension = 8;

// A set of a cube's vertices, one bit each. Two words serve every cube up to
// dimension 7, and four serve dimension 8.
template <int kWords>
struct alignas(16) CubeSet {
  static constexpr int kVertices = 64 * kWords;
  static constexpr int kDimension = kWords == 2 ? 7 : 8;

  bool Contains(Vertex v) const { return (words[v >> 6] >> (v & 63) & 1) != 0; }
  constexpr void Add(Vertex v) {
    words[v >> 6] |= std::uint64_t{1} << (v & 63);
  }

  CubeSet& operator-=(const CubeSet& other) {
    for (int i = 0; i < kWords; ++i) words[i] &= ~other.words[i];
    return *this;
  }

  // A plain array, since the kernels may call no inline function of std::array.
  std::uint64_t words[kWords];  // NOLINT(modernize-avoid-c-arrays)
};

// The neighbours of each vertex, after an empty set for a missing head, -1.
template <int kWords>
struct CubeNeighbors {
  constexpr CubeNeighbors() {
    for (Vertex v = 0; v < CubeSet<kWords>::kVertices; ++v) {
      for (int i = 0; i < CubeSet<kWords>::kDimension; ++i) {
        sets[v + 1].Add(v ^ (1 << i));
      }
    }
  }

  [[gnu::always_inline]] const CubeSet<kWords>& Of(Vertex v) const {
    return sets[v + 1];
  }

  // NOLINTNEXTLINE(modernize-avoid-c-arrays)
  CubeSet<kWords> sets[CubeSet<kWords>::kVertices + 1] = {};
};

template <int kWords>
inline constexpr CubeNeighbors<kWords> kCubeNeighbors;

}  // namespace bix

#endif  // BIX_MODEL_CUBE_SET_H_
