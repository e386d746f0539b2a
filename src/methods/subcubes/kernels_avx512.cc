#include <immintrin.h>

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct Avx512Words {
  using Vector [[gnu::vector_size(64)]] = std::uint64_t;

  static unsigned NotAllOnes(Vector v) {
    return _mm512_cmpneq_epu64_mask(reinterpret_cast<__m512i>(v),
                                    _mm512_set1_epi64(-1));
  }
};

}  // namespace

MatchKernel* const kAvx512Match = MatchBody<Avx512Words>::Run;

}  // namespace bix::subcubes
