#ifndef BIX_TESTS_SUPPORT_TEST_BED_H_
#define BIX_TESTS_SUPPORT_TEST_BED_H_

#include <memory>

#include "portfolio/method.h"
#include "portfolio/saving.h"
#include "solve/method_report.h"
#include "solve/plan.h"
#include "solve/start.h"

namespace bix {

// What a solve gives its methods, for tests that drive one by hand.
class TestBed {
 public:
  // The graph must outlive it.
  TestBed(const Graph& graph, Problem wanted, Options given = {.threads = 1})
      : problem(std::move(wanted)),
        options(std::move(given)),
        instance(graph, problem),
        plan(MakePlan(instance, options)),
        incumbent(instance, options.at_least),
        context{instance,
                options,
                plan.rules,
                incumbent,
                plan.threads,
                MemoryBudget(plan.memory_bytes),
                Begin(instance, options, plan.rules, incumbent)} {}

  // Null unless a solve would run it by default.
  std::unique_ptr<Method> Make(const MethodKind& kind) const {
    const bool runs = kind.scope.Admits(context.traits()) &&
                      (!context.automatic() || kind.pays(instance));
    return runs ? kind.make(context) : nullptr;
  }

  // One turn, which lasts until a thread has spent `effort`.
  Work Turn(Method& method, Effort effort);

  // Begins, and runs until the method has nothing to do. Returns its bound.
  Value Finish(Method& method);

  Problem problem;
  Options options;
  Instance instance;
  Plan plan;
  Incumbent incumbent;
  Context context;
};

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_TEST_BED_H_
