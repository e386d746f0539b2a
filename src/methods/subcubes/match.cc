#include "methods/subcubes/match.h"

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct PortableWords {
  using Vector [[gnu::vector_size(16)]] = std::uint32_t;
  static constexpr int kVectors = 2;

  static Vector Count(Vector v) {
    v -= (v >> 1) & 0x55555555;
    v = (v & 0x33333333) + ((v >> 2) & 0x33333333);
    v = (v + (v >> 4)) & 0x0f0f0f0f;
    v += v >> 8;
    return (v + (v >> 16)) & 0x3f;
  }

  static Vector OrBoth(Vector a, Vector b, Vector c) { return a | (b & c); }

  static unsigned AtMost(Vector a, Vector b) {
    const Vector bits = reinterpret_cast<Vector>(a <= b) & Vector{1, 2, 4, 8};
    return bits[0] | bits[1] | bits[2] | bits[3];
  }
};

}  // namespace

MatchKernel* MatchKernelFor([[maybe_unused]] Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx2) return kAvx2Match;
  if (kernel == Kernel::kAvx512) return kAvx512Match;
#endif
  return MatchBody<PortableWords>;
}

}  // namespace bix::subcubes
