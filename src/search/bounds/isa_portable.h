// The Isa of search/bounds/cube_vectors.h for any processor.
#ifndef BIX_SEARCH_BOUNDS_ISA_PORTABLE_H_
#define BIX_SEARCH_BOUNDS_ISA_PORTABLE_H_

#include "search/bounds/cube_vectors.h"

namespace bix {
namespace {

template <int kWords>
struct PortableTypes {
  using Vector [[gnu::vector_size(8 * kWords)]] = std::uint64_t;
  using Shorts [[gnu::vector_size(8 * kWords)]] = std::uint16_t;
};

template <int kWords>
struct Portable : PortableTypes<kWords> {
  using typename PortableTypes<kWords>::Vector;

  template <int kDimension>
  static Vector Flip(Vector v) {
    if constexpr (kDimension < 6) {
      return FlipByShifts<Portable, kDimension>(v);
    } else {
      Vector flipped = {};
      for (int i = 0; i < kWords; ++i) {
        flipped[i] = v[i ^ (1 << (kDimension - 6))];
      }
      return flipped;
    }
  }

  static Vector Count(Vector v) {
    v -= (v >> 1) & 0x5555555555555555;
    v = (v & 0x3333333333333333) + ((v >> 2) & 0x3333333333333333);
    v = (v + (v >> 4)) & 0x0f0f0f0f0f0f0f0f;
    v += v >> 8;
    v += v >> 16;
    return (v + (v >> 32)) & 0x7f;
  }

  static Vector Majority(Vector a, Vector b, Vector c) {
    return (a & b) | (c & (a ^ b));
  }

  template <class SetOfLane>
  static Vector Gather(SetOfLane set) {
    Vector v;
    __builtin_memcpy(&v, set(0), sizeof(v));
    return v;
  }
};

}  // namespace
}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_ISA_PORTABLE_H_
