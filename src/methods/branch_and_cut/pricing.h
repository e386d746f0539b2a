// In a dense graph, most edges are in no good answer. The solver gets only a
// few for each node, and the others sleep until the duals favour them. No bound
// depends on which are awake.
#ifndef BIX_METHODS_BRANCH_AND_CUT_PRICING_H_
#define BIX_METHODS_BRANCH_AND_CUT_PRICING_H_

#include "methods/branch_and_cut/linear_program.h"

namespace bix::branch_and_cut {

// Leaves each node its cheapest edges, or without a budget its heaviest.
void SendMostToSleep(const Model& model, Basis& basis);

// Wakes the open columns that the certificate favours most, and sends the worst
// back to sleep. Returns what those that it favours add to its bound.
double Reprice(const Model& model, const Domain& domain,
               const Certificate& certificate, Basis& basis);

// Returns whether any open column was asleep.
bool WakeAll(const Domain& domain, Basis& basis);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_PRICING_H_
