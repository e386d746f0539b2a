#include "solve/find_optimum.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "solve/inner_solve.h"
#include "solve/start.h"

namespace bix {

Methods FindOptimum::Start(Context& context) {
  context_ = &context;
  Incumbent& incumbent = context.incumbent;
  context.seed =
      Begin(context.instance, context.options, context.rules, incumbent);
  if (const Value two = presolve_.two_cycles().value; two != kNoAnswer) {
    const Value lowered = context.instance.scale().Lowered(two);
    const bool decides =
        context.options.all.empty() &&
        lowered >= context.options.at_least.value_or(kUnbounded);
    incumbent.RaiseCutoff(decides ? kUnbounded : lowered);
  }
  Methods methods = MakeMethods(context);
  if (auto method = MakeUnconstrained(context, presolve_))
    methods.push_back(std::move(method));
  if (auto method = MakeTwins(context)) methods.push_back(std::move(method));
  // The bounds that come before any search count as a prover's.
  incumbent.TightenUpperBound(
      incumbent.upper_bound(),
      (*std::ranges::find_if(methods, &Method::proves))->name());
  return methods;
}

Knowledge FindOptimum::Known() const {
  const Incumbent& incumbent = context_->incumbent;
  return {incumbent.best(), incumbent.upper_bound(), incumbent.bounded_by()};
}

void FindOptimum::Learn(Knowledge known, std::int64_t expansions) {
  context_->incumbent.Adopt(std::move(known.best), expansions);
  context_->incumbent.TightenUpperBound(known.upper_bound, known.bounded_by);
}

Result FindOptimum::Describe(bool resumed) {
  const Incumbent& incumbent = context_->incumbent;
  const ValueScale& scale = context_->instance.scale();
  const Incumbent::Finding finding = incumbent.finding();
  const Value value =
      std::max(scale.Lifted(incumbent.value()), presolve_.two_cycles().value);
  const Value bound = std::max(scale.Lifted(incumbent.upper_bound()), value);
  const bool found = value != kNoAnswer;
  Result result = {
      .status = bound == value
                    ? (found ? Status::kOptimal : Status::kInfeasible)
                    : (found ? Status::kFeasible : Status::kUnknown),
      .kind = context_->instance.problem().kind,
      .expansions_to_find = finding.expansions,
      .seconds_to_find = finding.seconds,
      .resumed = resumed};
  if (bound == value) result.proved_by = incumbent.bounded_by();
  if (result.status != Status::kInfeasible) result.upper_bound = bound;
  if (!context_->options.all.empty()) {
    result.count = 0;
    result.count_complete = result.status == Status::kInfeasible;
  }
  if (!found) return result;
  if (value != verified_.weight || !verified_.valid) {
    verified_ = value == scale.Lifted(incumbent.value())
                    ? presolve_.Lift(incumbent.best())
                    : verify_route(presolve_.graph(), presolve_.problem(),
                                   presolve_.two_cycles().routes[0]);
    if (verified_.valid && presolve_.extension() != nullptr)
      presolve_.extension()->RequireAccepts(verified_.route.path,
                                            verified_.weight);
  }
  AddAnswer(value, result);
  return result;
}

// All that users see of an answer is the verifier's.
void FindOptimum::AddAnswer(Value value, Result& result) const {
  if (!verified_.valid || verified_.weight != value) {
    throw std::logic_error("bix found an answer that fails verification: " +
                           verified_.fault);
  }
  result.path = verified_.route.path;
  result.edges = verified_.route.edges;
  result.length = verified_.length;
  if (presolve_.graph().weighted()) result.weight = verified_.weight;
  if (presolve_.problem().budget) result.cost = verified_.cost;
}

}  // namespace bix
