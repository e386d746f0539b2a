#ifndef BIX_METHODS_CRYSTALS_METHOD_H_
#define BIX_METHODS_CRYSTALS_METHOD_H_

#include "portfolio/method.h"

namespace bix::crystals {

// Long snakes and coils in whole cubes. All threads and ranks work on one
// population, which checkpoints hold.
extern const MethodKind kMethod;

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_METHOD_H_
