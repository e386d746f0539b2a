#ifndef BIX_SOLVE_INNER_SOLVE_H_
#define BIX_SOLVE_INNER_SOLVE_H_

#include <memory>

#include "portfolio/method.h"
#include "presolve/looser_question.h"

namespace bix {

// A method that solves a looser question on one thread, with all the methods
// that apply to that. It passes on the bound, and any answers that can be
// adapted. It saves no work. Null for no question, or if the user has chosen
// the method.
std::unique_ptr<Method> MakeInnerSolve(
    const Context& context, std::unique_ptr<LooserQuestion> question);

}  // namespace bix

#endif  // BIX_SOLVE_INNER_SOLVE_H_
