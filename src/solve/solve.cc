#include "bix/solve.h"

#include "solve/driver.h"

namespace bix {

Result solve(const Graph& graph, const Problem& problem,
             const Options& options) {
  const Instance instance(graph, problem);
  const Plan plan = MakePlan(instance, options);
  return Driver(instance, options, plan).Run();
}

}  // namespace bix
