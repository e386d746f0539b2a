#ifndef BIX_METHODS_LOCAL_SEARCH_METHOD_H_
#define BIX_METHODS_LOCAL_SEARCH_METHOD_H_

#include "portfolio/method.h"

namespace bix::local_search {

// Local search on every thread. All that it keeps is the incumbent, from which
// a resumed run goes on.
extern const MethodKind kMethod;

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_METHOD_H_
