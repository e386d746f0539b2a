// The Isa of search/bounds/cube_vectors.h for AVX-512. Only a file that is
// compiled for it may include this.
#ifndef BIX_SEARCH_BOUNDS_ISA_AVX512_H_
#define BIX_SEARCH_BOUNDS_ISA_AVX512_H_

#include <immintrin.h>

#include "search/bounds/cube_vectors.h"

namespace bix {
namespace {

template <int kWords>
struct Avx512 {
  using Vector [[gnu::vector_size(64)]] = std::uint64_t;
  using Shorts [[gnu::vector_size(64)]] = std::uint16_t;

  static __m512i In(Vector v) { return reinterpret_cast<__m512i>(v); }
  static Vector Out(__m512i v) { return reinterpret_cast<Vector>(v); }

  template <int kDimension>
  static Vector Flip(Vector v) {
    if constexpr (kDimension < 3) {
      // Flipping the rows of the identity matrix gives the matrix that flips.
      const Vector matrix =
          FlipByShifts<Avx512, kDimension>(Vector{} + 0x0102040810204080);
      return Out(_mm512_gf2p8affine_epi64_epi8(In(v), In(matrix), 0));
    } else if constexpr (kDimension < 7) {
      const Vector bytes = {kLowBytes, kHighBytes, kLowBytes, kHighBytes,
                            kLowBytes, kHighBytes, kLowBytes, kHighBytes};
      return Out(_mm512_shuffle_epi8(
          In(v), In(bytes ^ (kEachByte << (kDimension - 3)))));
    } else {
      return __builtin_shufflevector(v, v, 2, 3, 0, 1, 6, 7, 4, 5);
    }
  }

  static Vector Count(Vector v) { return Out(_mm512_popcnt_epi64(In(v))); }

  static Vector Majority(Vector a, Vector b, Vector c) {
    return Out(_mm512_ternarylogic_epi64(In(a), In(b), In(c), 0xE8));
  }

  template <class SetOfLane>
  static Vector Gather(SetOfLane set) {
    const auto half = [&](int h) {
      return _mm256_loadu2_m128i(
          reinterpret_cast<const __m128i*>(kWords == 2 ? set(2 * h + 1)
                                                       : set(h) + 2),
          reinterpret_cast<const __m128i*>(set(kWords == 2 ? 2 * h : h)));
    };
    return Out(
        __builtin_shufflevector(half(0), half(1), 0, 1, 2, 3, 4, 5, 6, 7));
  }
};

}  // namespace
}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_ISA_AVX512_H_
