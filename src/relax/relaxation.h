#ifndef BIX_RELAX_RELAXATION_H_
#define BIX_RELAX_RELAXATION_H_

#include "method/method.h"

namespace bix {

// Branch and cut on a linear relaxation, for graphs that are too wide for the
// other methods.
MethodMaker MakeRelaxation;

}  // namespace bix

#endif  // BIX_RELAX_RELAXATION_H_
