#ifndef BIX_METHODS_CENSUS_METHOD_H_
#define BIX_METHODS_CENSUS_METHOD_H_

#include "portfolio/method.h"

namespace bix::census {

// Bounds snakes, coils and codes in a cube by the patterns that they leave in
// its subcubes; see docs/census.md.
extern const MethodKind kMethod;

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_METHOD_H_
