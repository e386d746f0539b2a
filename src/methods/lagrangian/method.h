#ifndef BIX_METHODS_LAGRANGIAN_METHOD_H_
#define BIX_METHODS_LAGRANGIAN_METHOD_H_

#include "portfolio/method.h"

namespace bix::lagrangian {

// Bounds simple paths and cycles in graphs that are too large for a linear
// program, in linear time for each pass.
extern const MethodKind kMethod;

}  // namespace bix::lagrangian

#endif  // BIX_METHODS_LAGRANGIAN_METHOD_H_
