#ifndef BIX_SEARCH_SEARCH_H_
#define BIX_SEARCH_SEARCH_H_

#include "method/method.h"

namespace bix {

// BiXDFBnB and XDFBnB, on any number of threads and ranks.
MethodMaker MakeSearch;

}  // namespace bix

#endif  // BIX_SEARCH_SEARCH_H_
