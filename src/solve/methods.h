#ifndef BIX_SOLVE_METHODS_H_
#define BIX_SOLVE_METHODS_H_

#include <memory>
#include <span>
#include <vector>

#include "portfolio/method.h"

namespace bix {

using Methods = std::vector<std::unique_ptr<Method>>;

// Every method that proves, and needs only the instance.
std::span<const MethodKind* const> AllProvers();

// The methods that the options ask for, and that are sound for the question. At
// least one of them proves. Throws InputError if one that is named is not.
Methods MakeMethods(const Context& context);

// The least of those that the provers declare.
Value LeastFirstBound(const Instance& instance, const Rules& rules);

}  // namespace bix

#endif  // BIX_SOLVE_METHODS_H_
