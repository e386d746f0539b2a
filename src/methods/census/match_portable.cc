#include "methods/census/match_body.h"

namespace bix::census {
namespace {

struct PortableShorts {
  using Shorts [[gnu::vector_size(16), gnu::may_alias]] = std::int16_t;

  static std::uint64_t AtLeast(const std::int16_t* numbers, std::int16_t least,
                               std::uint64_t wanted) {
    std::uint64_t kept = 0;
    for (; wanted != 0; wanted &= wanted - 1)
      kept |= numbers[__builtin_ctzll(wanted)] >= least ? wanted & -wanted : 0;
    return kept;
  }
};

}  // namespace

MatchKernel* MatchKernelFor([[maybe_unused]] Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx512) return kAvx512Match;
  if (kernel == Kernel::kAvx2) return kAvx2Match;
#endif
  return MatchBody<PortableShorts>;
}

}  // namespace bix::census
