#ifndef BIX_METHODS_DETOURS_METHOD_H_
#define BIX_METHODS_DETOURS_METHOD_H_

#include "portfolio/method.h"

namespace bix::detours {

// Local search along links, on every thread. All that it keeps is the
// incumbent.
extern const MethodKind kMethod;

}  // namespace bix::detours

#endif  // BIX_METHODS_DETOURS_METHOD_H_
