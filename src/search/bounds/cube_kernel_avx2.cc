// Two gaps of the 7-cube at a time, or one of the 8-cube.
#include "search/bounds/cube_kernel_body.h"
#include "search/bounds/isa_avx2.h"
#include "search/bounds/several_gaps_body.h"

namespace bix {

const CubeKernels kAvx2Kernels = {CubeKernelBody<Avx2<2>, 2>::Run,
                                  CubeKernelBody<Avx2<4>, 4>::Run,
                                  SeveralGapsBody<Avx2<2>>::Run};

}  // namespace bix
