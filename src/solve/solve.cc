#include <algorithm>

#include "bix/solve.h"
#include "bix/write.h"
#include "solve/choose_rules.h"
#include "solve/driver.h"
#include "solve/find_optimum.h"
#include "solve/listing/list_optima.h"
#include "solve/plan.h"

namespace bix {
namespace {

// What the proof has left of the limits.
Options OptionsForListing(Options options, double seconds,
                          std::int64_t expansions) {
  if (options.time_limit)
    options.time_limit = std::max(*options.time_limit - seconds, 0.0);
  if (options.expansion_limit)
    options.expansion_limit =
        std::max<std::int64_t>(*options.expansion_limit - expansions, 0);
  options.at_least.reset();
  options.ledger.clear();
  return options;
}

}  // namespace

Result SolveByPlan(const Presolve& presolve, const Options& options,
                   const Plan& plan) {
  const Instance& instance = presolve.instance();
  const bool first = options.cluster == nullptr || options.cluster->rank() == 0;
  const bool writes = first && !options.all.empty();
  if (writes) check_writable(options.all);
  if (first && !options.ledger.empty()) check_writable(options.ledger);
  // Its tables are freed before the list's are made.
  auto [proof, expansions] = [&] {
    FindOptimum goal(presolve);
    Driver driver(instance, options, plan, goal);
    Result result = driver.Run();
    return std::pair(std::move(result), driver.new_expansions());
  }();
  if (options.all.empty()) return proof;
  if (proof.status == Status::kOptimal &&
      instance.scale().Lowered(*proof.upper_bound) >= options.at_least) {
    ListOptima goal(presolve, proof);
    return Driver(instance,
                  OptionsForListing(options, proof.seconds, expansions),
                  {Applicable(plan.rules, instance, instance.traits_of_list()),
                   plan.threads, plan.memory_bytes},
                  goal)
        .Run();
  }
  // An older list must not pass for this one; but a checkpoint may still need
  // it.
  if (writes && !(proof.resumed && proof.status == Status::kOptimal))
    replace_file(options.all, "");
  return proof;
}

Result solve(const Graph& graph, const Problem& problem,
             const Options& options) {
  const Presolve presolve(graph, problem);
  const Options lowered = presolve.Lower(options);
  return SolveByPlan(presolve, lowered, MakePlan(presolve.instance(), lowered));
}

}  // namespace bix
