#ifndef BIX_DEGREES_DEGREES_H_
#define BIX_DEGREES_DEGREES_H_

#include "method/method.h"

namespace bix {

// Bounds simple paths and cycles in graphs that are too large for a linear
// program, in linear time for each pass.
MethodMaker MakeDegrees;

}  // namespace bix

#endif  // BIX_DEGREES_DEGREES_H_
