#include "methods/subcubes/kernels.h"

#include "methods/subcubes/match_body.h"

namespace bix::subcubes {
namespace {

struct PortableWords {
  using Vector [[gnu::vector_size(16)]] = std::uint64_t;

  static unsigned NotAllOnes(Vector v) {
    return (~v[0] != 0 ? 1 : 0) | (~v[1] != 0 ? 2 : 0);
  }
};

}  // namespace

MatchKernel* MatchKernelFor([[maybe_unused]] Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx2) return kAvx2Match;
  if (kernel == Kernel::kAvx512) return kAvx512Match;
#endif
  return MatchBody<PortableWords>::Run;
}

}  // namespace bix::subcubes
