#ifndef BIX_SOLVE_PLAN_H_
#define BIX_SOLVE_PLAN_H_

#include "bix/options.h"
#include "bix/result.h"
#include "model/instance.h"
#include "model/rules.h"
#include "presolve/presolve.h"

namespace bix {

// How a solve will run: the options, settled for one instance.
struct Plan {
  Rules rules;
  int threads = 1;
  // For the methods.
  std::int64_t memory_bytes = 0;
};

// Throws InputError, as CheckOptions() does.
Plan MakePlan(const Instance& instance, const Options& options);

// What solve() does, once it has lowered the options and made its plan.
Result SolveByPlan(const Presolve& presolve, const Options& options,
                   const Plan& plan);

}  // namespace bix

#endif  // BIX_SOLVE_PLAN_H_
