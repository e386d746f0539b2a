#ifndef BIX_SOLVE_METHODS_H_
#define BIX_SOLVE_METHODS_H_

#include <memory>
#include <vector>

#include "portfolio/method.h"

namespace bix {

using Methods = std::vector<std::unique_ptr<Method>>;

// The methods that apply. At least one of them proves.
Methods MakeMethods(const Context& context);

// What any method knows of the upper bound at once, whether or not it runs.
Value BoundOfMethods(const Instance& instance);

}  // namespace bix

#endif  // BIX_SOLVE_METHODS_H_
