// The longest path of a directed graph whose strong components are small, as an
// acyclic graph's all are. A path never returns to a component, so the best one
// from each vertex follows from those of the components that it leads to, by
// trying each way through its own. For components of bounded size, that takes
// linear time. It gives up at a component with too many ways.
#ifndef BIX_METHODS_STRONG_COMPONENTS_METHOD_H_
#define BIX_METHODS_STRONG_COMPONENTS_METHOD_H_

#include "portfolio/method.h"

namespace bix::strong_components {

extern const MethodKind kMethod;

}  // namespace bix::strong_components

#endif  // BIX_METHODS_STRONG_COMPONENTS_METHOD_H_
