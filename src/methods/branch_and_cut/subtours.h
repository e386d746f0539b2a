#ifndef BIX_METHODS_BRANCH_AND_CUT_SUBTOURS_H_
#define BIX_METHODS_BRANCH_AND_CUT_SUBTOURS_H_

#include <span>

#include "base/effort.h"
#include "methods/branch_and_cut/model.h"

namespace bix::branch_and_cut {

// An answer is one cycle. If it visits v in a set S, and also leaves S, it has
// two edges out of S. It does leave S if it visits some a outside, so
//
//   x(edges out of S) >= 2 (y(v) + y(a) - 1).
//
// And if no cycle within S is above `cutoff`, y(a) may be taken for 1. Returns
// such rows that the point breaks. They hold for the answers in the domain that
// are above `cutoff`.
Constraints SubtourCuts(const Model& model, const Domain& domain,
                        std::span<const double> point, Value cutoff,
                        Effort& effort);

// A simple path that visits the later vertex of a conflict after the earlier
// one cannot keep every edge between them. Returns such rows for the walk of a
// whole point.
Constraints OrderCuts(const Model& model, std::span<const double> point);

// Nor can an answer keep every one of some links that together break a cap.
Constraints CapCuts(const Model& model, std::span<const double> point);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_SUBTOURS_H_
