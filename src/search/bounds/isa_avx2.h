// The Isa of search/bounds/cube_vectors.h for AVX2. Only a file that is
// compiled for it may include this.
#ifndef BIX_SEARCH_BOUNDS_ISA_AVX2_H_
#define BIX_SEARCH_BOUNDS_ISA_AVX2_H_

#include <immintrin.h>

#include "search/bounds/cube_vectors.h"

namespace bix {
namespace {

template <int kWords>
struct Avx2 {
  using Vector [[gnu::vector_size(32)]] = std::uint64_t;
  using Shorts [[gnu::vector_size(32)]] = std::uint16_t;

  static __m256i In(Vector v) { return reinterpret_cast<__m256i>(v); }
  static Vector Out(__m256i v) { return reinterpret_cast<Vector>(v); }

  template <int kDimension>
  static Vector Flip(Vector v) {
    if constexpr (kDimension < 3) {
      return FlipByShifts<Avx2, kDimension>(v);
    } else if constexpr (kDimension < 7) {
      const Vector bytes = {kLowBytes, kHighBytes, kLowBytes, kHighBytes};
      return Out(_mm256_shuffle_epi8(
          In(v), In(bytes ^ (kEachByte << (kDimension - 3)))));
    } else {
      return __builtin_shufflevector(v, v, 2, 3, 0, 1);
    }
  }

  static Vector Count(Vector v) {
    constexpr std::uint64_t kFirstEight = 0x0302020102010100;
    constexpr std::uint64_t kLastEight = kFirstEight + kEachByte;
    const auto nibble_counts = [](Vector nibbles) {
      const Vector table = {kFirstEight, kLastEight, kFirstEight, kLastEight};
      return Out(_mm256_shuffle_epi8(In(table), In(nibbles & 15 * kEachByte)));
    };
    return Out(_mm256_sad_epu8(In(nibble_counts(v) + nibble_counts(v >> 4)),
                               _mm256_setzero_si256()));
  }

  static Vector Majority(Vector a, Vector b, Vector c) {
    return (a & b) | (c & (a ^ b));
  }

  template <class SetOfLane>
  static Vector Gather(SetOfLane set) {
    return Out(_mm256_loadu2_m128i(
        reinterpret_cast<const __m128i*>(kWords == 2 ? set(1) : set(0) + 2),
        reinterpret_cast<const __m128i*>(set(0))));
  }
};

}  // namespace
}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_ISA_AVX2_H_
