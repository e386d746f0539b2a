#ifndef BIX_METHODS_SUBCUBES_CLASSES_H_
#define BIX_METHODS_SUBCUBES_CLASSES_H_

#include <cstdint>
#include <vector>

#include "methods/subcubes/extender.h"

namespace bix::subcubes {

// One copy of every set of paths with `least_size` vertices or more in a cube
// of dimension 1 to 5: the least, as a number. In ascending order.
std::vector<std::uint32_t> ListClasses(int dimension, int least_size,
                                       Extender& extender);

// All that extends `base` to one more dimension, in ascending order. Up to a
// base of dimension 5, copies under its own symmetries are left out.
std::vector<Bits> ListExtensions(Bits base, int dimension, const Demand& demand,
                                 Extender& extender, Effort& effort);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_CLASSES_H_
