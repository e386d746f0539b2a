#ifndef BIX_METHODS_BRANCH_AND_CUT_PARITY_CUTS_H_
#define BIX_METHODS_BRANCH_AND_CUT_PARITY_CUTS_H_

#include <span>

#include "base/effort.h"
#include "methods/branch_and_cut/constraint.h"

namespace bix::branch_and_cut {

// The {0, 1/2} cuts of Caprara and Fischetti (1996), which include the blossoms
// of matching and the odd cycles of independent sets.
//
// Add up some rows, each with its slack, and round the point to the nearest
// whole one. If the sum of the rows is then off by an odd number, every true
// answer differs from the rounded point in a column with an odd coefficient, or
// has some slack. So those differences and slacks add up to 1 or more.
//
// Returns such rows that the point breaks. They hold wherever `rows` do in the
// domain.
Constraints ParityCuts(std::span<const Constraint* const> rows,
                       const Domain& domain, std::span<const double> point,
                       Effort& effort);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_PARITY_CUTS_H_
