#ifndef BIX_PRESOLVE_UNCONSTRAINED_H_
#define BIX_PRESOLVE_UNCONSTRAINED_H_

#include <memory>

#include "base/random.h"
#include "presolve/presolve.h"

namespace bix {

// Of the user's question. A trail has the same methods either way.
inline constexpr Scope kScopeOfUnconstrained = {
    trait::kOnLinks, trait::kPlain | trait::kSimpleOnLinks};

// The user's question without its caps, required vertices and choices of ends.
// Every answer to the question is one to that. Null outside that scope, and
// where there is nothing to leave out. Each Lift() is another random try, so
// only one thread may call it.
//
// If an extension has a constraint, only that is left out, whatever the
// question. A solve of what remains then leaves out the rest. For a prefix,
// it is an AlongPrefix.
std::unique_ptr<Reduction> WithoutConstraints(const Presolve& presolve,
                                              Random random);

}  // namespace bix

#endif  // BIX_PRESOLVE_UNCONSTRAINED_H_
