// Methods that solve a looser question, on one thread and by every method. Its
// bound holds for the instance, and its answers are lifted where they can be.
// Each is null where it does not apply.
#ifndef BIX_SOLVE_INNER_SOLVE_H_
#define BIX_SOLVE_INNER_SOLVE_H_

#include <memory>

#include "portfolio/method.h"
#include "presolve/presolve.h"
#include "presolve/twins.h"

namespace bix {

// See presolve/unconstrained.h.
std::unique_ptr<Method> MakeUnconstrained(const Context& context,
                                          const Presolve& presolve);

// See presolve/twins.h.
std::unique_ptr<Method> MakeTwins(const Context& context,
                                  int edges_per_link = kEdgesPerLinkOfTwins);

}  // namespace bix

#endif  // BIX_SOLVE_INNER_SOLVE_H_
