#ifndef BIX_CRYSTALS_CRYSTALS_H_
#define BIX_CRYSTALS_CRYSTALS_H_

#include "method/method.h"

namespace bix {

// Long snakes and coils in whole cubes. All threads and ranks work on one
// population, which checkpoints hold.
MethodMaker MakeCrystals;

}  // namespace bix

#endif  // BIX_CRYSTALS_CRYSTALS_H_
