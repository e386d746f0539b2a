#ifndef BIX_IMPROVE_LOCAL_SEARCH_H_
#define BIX_IMPROVE_LOCAL_SEARCH_H_

#include "method/method.h"

namespace bix {

// Local search on every thread. All that it keeps is the incumbent, from which
// a resumed run goes on.
MethodMaker MakeLocalSearch;

}  // namespace bix

#endif  // BIX_IMPROVE_LOCAL_SEARCH_H_
