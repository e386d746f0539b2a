#ifndef BIX_METHODS_BRANCH_AND_CUT_METHOD_H_
#define BIX_METHODS_BRANCH_AND_CUT_METHOD_H_

#include "portfolio/method.h"

namespace bix::branch_and_cut {

// Branch and cut on a linear relaxation, for graphs that are too wide for the
// other methods.
extern const MethodKind kMethod;

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_METHOD_H_
