#ifndef BIX_CODES_CODES_H_
#define BIX_CODES_CODES_H_

#include "method/method.h"

namespace bix {

// Looks for long snakes and coils with a spread above 2, and proves nothing.
MethodMaker MakeCodes;

}  // namespace bix

#endif  // BIX_CODES_CODES_H_
