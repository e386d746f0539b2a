#ifndef BIX_METHODS_BIXDFBNB_METHOD_H_
#define BIX_METHODS_BIXDFBNB_METHOD_H_

#include "portfolio/method.h"

namespace bix::bixdfbnb {

// BiXDFBnB and XDFBnB, on any number of threads and ranks. It takes any
// problem.
extern const MethodKind kMethod;

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_METHOD_H_
