#ifndef BIX_SOLVE_METHODS_H_
#define BIX_SOLVE_METHODS_H_

#include <memory>
#include <vector>

#include "portfolio/method.h"

namespace bix {

using Methods = std::vector<std::unique_ptr<Method>>;

// The methods that apply. The first of them proves, and has the first turn.
Methods MakeMethods(const Context& context);

}  // namespace bix

#endif  // BIX_SOLVE_METHODS_H_
