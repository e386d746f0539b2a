#include <immintrin.h>

#include "methods/census/match_body.h"

namespace bix::census {
namespace {

struct Avx2Shorts {
  using Shorts [[gnu::vector_size(32), gnu::may_alias]] = std::int16_t;

  static std::uint64_t AtLeast(const std::int16_t* numbers, std::int16_t least,
                               std::uint64_t wanted) {
    const auto below = [&](int i) {
      return reinterpret_cast<__m256i>(
          reinterpret_cast<const Shorts*>(numbers)[i] < least);
    };
    // Packing interleaves the halves of the two vectors.
    const auto bits = [&](int i) -> std::uint64_t {
      return static_cast<std::uint32_t>(
          _mm256_movemask_epi8(_mm256_permute4x64_epi64(
              _mm256_packs_epi16(below(i), below(i + 1)), 0xd8)));
    };
    return wanted & ~(bits(0) | bits(2) << 32);
  }
};

}  // namespace

MatchKernel* const kAvx2Match = MatchBody<Avx2Shorts>;

}  // namespace bix::census
