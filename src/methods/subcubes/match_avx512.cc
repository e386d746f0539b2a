#include <immintrin.h>

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct Avx512Words {
  using Vector [[gnu::vector_size(64)]] = std::uint32_t;
  static constexpr int kVectors = 4;

  static __m512i In(Vector v) { return reinterpret_cast<__m512i>(v); }
  static Vector Count(Vector v) {
    return reinterpret_cast<Vector>(_mm512_popcnt_epi32(In(v)));
  }
  static Vector OrBoth(Vector a, Vector b, Vector c) {
    return reinterpret_cast<Vector>(
        _mm512_ternarylogic_epi32(In(a), In(b), In(c), 0xF8));
  }
  static unsigned AtMost(Vector a, Vector b) {
    return _mm512_cmple_epu32_mask(In(a), In(b));
  }
};

}  // namespace

MatchKernel* const kAvx512Match = MatchBody<Avx512Words>;

}  // namespace bix::subcubes
