#ifndef BIX_METHODS_CIRCUIT_CODES_METHOD_H_
#define BIX_METHODS_CIRCUIT_CODES_METHOD_H_

#include "portfolio/method.h"

namespace bix::circuit_codes {

// Looks for long snakes and coils with a spread above 2, and proves nothing.
extern const MethodKind kMethod;

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_METHOD_H_
