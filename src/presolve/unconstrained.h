#ifndef BIX_PRESOLVE_UNCONSTRAINED_H_
#define BIX_PRESOLVE_UNCONSTRAINED_H_

#include <memory>

#include "presolve/looser_question.h"

namespace bix {

// The user's question without its caps, required vertices and choices of ends.
// Every answer to the question is one to that. Null where there is nothing to
// leave out, or no gain in it.
std::unique_ptr<LooserQuestion> WithoutConstraints(const Presolve& presolve);

}  // namespace bix

#endif  // BIX_PRESOLVE_UNCONSTRAINED_H_
