#ifndef BIX_METHODS_CRYSTALS_GRAFT_H_
#define BIX_METHODS_CRYSTALS_GRAFT_H_

#include <vector>

#include "base/random.h"
#include "methods/crystals/crystal.h"

namespace bix::crystals {

// Moves a snake or coil to where the prefix does it least harm, of some places
// that are tried, and removes what is in the prefix's way. Returns the prefix,
// and then the pieces that are left.
std::vector<Snake> Grafted(const Snake& prefix, const Crystal& stock,
                           Random& random);

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_GRAFT_H_
