#ifndef BIX_SOLVE_UNCONSTRAINED_H_
#define BIX_SOLVE_UNCONSTRAINED_H_

#include <memory>

#include "portfolio/method.h"
#include "presolve/presolve.h"

namespace bix {

// A method that solves the user's question without its caps, required vertices
// and choices of ends, on one thread, with all the methods that then apply.
// Every answer to the question is one to that, so its bound holds. Its answers
// can often be made to fit. Null where there is nothing to leave out, or no
// gain in it.
std::unique_ptr<Method> MakeUnconstrained(const Context& context,
                                          const Presolve& presolve);

}  // namespace bix

#endif  // BIX_SOLVE_UNCONSTRAINED_H_
