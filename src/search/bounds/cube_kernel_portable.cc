// One gap at a time, in whatever vectors the compiler finds.
#include "search/bounds/cube_kernel_body.h"
#include "search/bounds/isa_portable.h"
#include "search/bounds/several_gaps_body.h"

namespace bix {

const CubeKernels kPortableKernels = {CubeKernelBody<Portable<2>, 2>::Run,
                                      CubeKernelBody<Portable<4>, 4>::Run,
                                      SeveralGapsBody<Portable<2>>::Run};

}  // namespace bix
