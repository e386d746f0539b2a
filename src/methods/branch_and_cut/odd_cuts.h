#ifndef BIX_METHODS_BRANCH_AND_CUT_ODD_CUTS_H_
#define BIX_METHODS_BRANCH_AND_CUT_ODD_CUTS_H_

#include <span>

#include "base/effort.h"
#include "methods/branch_and_cut/model.h"

namespace bix::branch_and_cut {

// A closed trail has an even number of the links that leave any set of nodes.
// So for an odd number F of those links, it lacks one of F or has one of the
// others:
//
//   x(F) - x(the others) <= |F| - 1.
//
// These describe all even subgraphs (Edmonds and Johnson, 1973). Returns such
// rows that the point breaks, for the sets that its most fractional links hold
// together.
Constraints OddCuts(const Model& model, const Domain& domain,
                    std::span<const double> point, Effort& effort);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_ODD_CUTS_H_
