#include <immintrin.h>

#include "methods/census/match_body.h"

namespace bix::census {
namespace {

struct Avx512Shorts {
  using Shorts [[gnu::vector_size(64), gnu::may_alias]] = std::int16_t;

  static std::uint64_t AtLeast(const std::int16_t* numbers, std::int16_t least,
                               std::uint64_t wanted) {
    const auto reach = [&](int first) -> std::uint64_t {
      return _mm512_cmpge_epi16_mask(_mm512_load_si512(numbers + first),
                                     _mm512_set1_epi16(least));
    };
    return wanted & (reach(0) | reach(32) << 32);
  }
};

}  // namespace

MatchKernel* const kAvx512Match = MatchBody<Avx512Shorts>;

}  // namespace bix::census
