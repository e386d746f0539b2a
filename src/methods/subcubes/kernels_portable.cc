#include "methods/subcubes/join_body.h"
#include "methods/subcubes/match_body.h"
#include "methods/subcubes/screen_body.h"
#include "methods/subcubes/slice_body.h"
#include "search/bounds/isa_portable.h"

namespace bix::subcubes {
namespace {

struct PortableWords : Portable<2> {
  // With no instruction to compress, one lane is the quickest.
  using Ints = std::uint32_t;

  static Ints CountEach(Ints v) { return __builtin_popcount(v); }
  static unsigned NotAllOnes(Vector v) {
    return (~v[0] != 0 ? 1 : 0) | (~v[1] != 0 ? 2 : 0);
  }
  static unsigned Signs(Vector v) { return v[0] >> 63 | v[1] >> 63 << 1; }
  static unsigned Zeros(Ints v) { return v == 0 ? 1 : 0; }
  static Ints Compress(Ints v, unsigned /*lanes*/) { return v; }
  static Vector Compress(Vector v, unsigned lanes) {
    return Vector{v[~lanes & 1], v[1]};
  }
  static Ints Lookup(const std::uint8_t* table, Ints index) {
    return table[index];
  }
};

constexpr Kernels kPortableKernels = {
    SliceBody<PortableWords>::Run, MatchBody<PortableWords>::Run,
    JoinBody<PortableWords>::Run, ScreenBody<PortableWords>::Run};

}  // namespace

const Kernels& SubcubeKernelsFor([[maybe_unused]] Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx2) return kAvx2Kernels;
  if (kernel == Kernel::kAvx512) return kAvx512Kernels;
#endif
  return kPortableKernels;
}

}  // namespace bix::subcubes
