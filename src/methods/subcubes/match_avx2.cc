#include <immintrin.h>

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct Avx2Words {
  using Vector [[gnu::vector_size(32)]] = std::uint32_t;
  static constexpr int kVectors = 2;

  static Vector Count(Vector v) {
    const __m256i table = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const auto of_nibbles = [&](Vector nibbles) {
      return _mm256_shuffle_epi8(
          table, reinterpret_cast<__m256i>(nibbles & 0x0f0f0f0f));
    };
    const __m256i bytes = _mm256_add_epi8(of_nibbles(v), of_nibbles(v >> 4));
    return reinterpret_cast<Vector>(
        _mm256_madd_epi16(_mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1)),
                          _mm256_set1_epi16(1)));
  }

  static Vector OrBoth(Vector a, Vector b, Vector c) { return a | (b & c); }

  static unsigned AtMost(Vector a, Vector b) {
    return _mm256_movemask_ps(reinterpret_cast<__m256>(a <= b));
  }
};

}  // namespace

MatchKernel* const kAvx2Match = MatchBody<Avx2Words>;

}  // namespace bix::subcubes
