#include "solve/goal.h"

#include <algorithm>

namespace bix {

// All that users see of an answer is the verifier's.
Result ResultWith(const Presolve& presolve, const Verdict& best,
                  const Incumbent& incumbent) {
  const Value value = best.valid ? best.weight : kNoAnswer;
  const Value bound = std::max(
      presolve.instance().scale().Lifted(incumbent.upper_bound()), value);
  Result result = {
      .status = bound == value
                    ? (best.valid ? Status::kOptimal : Status::kInfeasible)
                    : (best.valid ? Status::kFeasible : Status::kUnknown),
      .kind = presolve.problem().kind};
  if (bound == value) result.proved_by = incumbent.bounded_by();
  if (result.status != Status::kInfeasible) result.upper_bound = bound;
  if (!best.valid) return result;
  result.path = best.route.path;
  result.edges = best.route.edges;
  result.length = best.length;
  if (presolve.graph().weighted()) result.weight = best.weight;
  if (presolve.problem().budget) result.cost = best.cost;
  return result;
}

}  // namespace bix
