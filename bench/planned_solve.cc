#include "planned_solve.h"

#include <algorithm>

#include "cli/host.h"
#include "solve/choose_rules.h"

namespace bix {

Result SolveWith(const Graph& graph, const Problem& problem,
                 const Options& options,
                 const std::function<void(Plan&)>& adjust) {
  Result result;
  cli::WithThreads(std::max(options.threads, 1), [&] {
    const Presolve presolve(graph, problem, options.extension);
    const Instance& instance = presolve.instance();
    const Options lowered = presolve.Lower(options);
    Plan plan = MakePlan(instance, lowered);
    if (adjust) adjust(plan);
    plan.rules = Applicable(plan.rules, instance, instance.traits());
    result = SolveByPlan(presolve, lowered, plan);
  });
  return result;
}

}  // namespace bix
