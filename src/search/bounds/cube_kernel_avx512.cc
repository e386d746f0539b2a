// Four gaps of the 7-cube at a time, or two of the 8-cube. Each flip and each
// half of a full adder is one instruction.
#include "search/bounds/cube_kernel_body.h"
#include "search/bounds/isa_avx512.h"
#include "search/bounds/several_gaps_body.h"

namespace bix {

const CubeKernels kAvx512Kernels = {CubeKernelBody<Avx512<2>, 2>::Run,
                                    CubeKernelBody<Avx512<4>, 4>::Run,
                                    SeveralGapsBody<Avx512<2>>::Run};

}  // namespace bix
