#include <immintrin.h>

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct Avx2Words {
  using Vector [[gnu::vector_size(32)]] = std::uint64_t;

  static unsigned NotAllOnes(Vector v) {
    return _mm256_movemask_pd(reinterpret_cast<__m256d>(v == ~Vector{})) ^ 15;
  }
};

}  // namespace

MatchKernel* const kAvx2Match = MatchBody<Avx2Words>::Run;

}  // namespace bix::subcubes
