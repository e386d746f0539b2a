#include "search/bounds/cube_kernel.h"

#include "bix/solve.h"

namespace bix {

bool supported(Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx2)
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
  if (kernel == Kernel::kAvx512) {
    return supported(Kernel::kAvx2) && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512vpopcntdq") &&
           __builtin_cpu_supports("gfni");
  }
#endif
  return kernel == Kernel::kPortable;
}

Kernel best_kernel() {
  for (const Kernel kernel : {Kernel::kAvx512, Kernel::kAvx2}) {
    if (supported(kernel)) return kernel;
  }
  return Kernel::kPortable;
}

const CubeKernels& KernelsFor([[maybe_unused]] Kernel kernel) {
#ifdef BIX_X86_KERNELS
  if (kernel == Kernel::kAvx2) return kAvx2Kernels;
  if (kernel == Kernel::kAvx512) return kAvx512Kernels;
#endif
  return kPortableKernels;
}

}  // namespace bix
