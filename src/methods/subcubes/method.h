// The proof by subcubes. It takes one length at a time, from the upper bound
// down, and either finds an answer of that length or shows that there is none.
#ifndef BIX_METHODS_SUBCUBES_METHOD_H_
#define BIX_METHODS_SUBCUBES_METHOD_H_

#include "portfolio/method.h"

namespace bix::subcubes {

inline constexpr int kMostDimension = 8;

// For snakes and coils in whole cubes, with or without fixed ends.
extern const MethodKind kMethod;

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_METHOD_H_
