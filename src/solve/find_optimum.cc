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
  context.seeds =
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
  VerifyBest();
  Result result = ResultWith(presolve_, verified_, incumbent);
  const Incumbent::Finding finding = incumbent.finding();
  result.expansions_to_find = finding.expansions;
  result.seconds_to_find = finding.seconds;
  result.resumed = resumed;
  if (!context_->options.all.empty()) {
    result.count = 0;
    result.count_complete = result.status == Status::kInfeasible;
  }
  return result;
}

void FindOptimum::VerifyBest() {
  const Incumbent& incumbent = context_->incumbent;
  const Value own = context_->instance.scale().Lifted(incumbent.value());
  const Value value = std::max(own, presolve_.two_cycles().value);
  if (value == kNoAnswer || (verified_.valid && verified_.weight == value))
    return;
  verified_ = value == own
                  ? presolve_.Lift(incumbent.best())
                  : verify_route(presolve_.graph(), presolve_.problem(),
                                 presolve_.two_cycles().routes[0]);
  if (!verified_.valid || verified_.weight != value) {
    throw std::logic_error("bix found an answer that fails verification: " +
                           verified_.fault);
  }
  if (presolve_.extension() != nullptr)
    presolve_.extension()->RequireAccepts(verified_.route.path, value);
}

}  // namespace bix
