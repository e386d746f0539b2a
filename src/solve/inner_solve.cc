#include "solve/inner_solve.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "portfolio/serial_method.h"
#include "presolve/unconstrained.h"
#include "solve/driver.h"
#include "solve/find_optimum.h"
#include "solve/tuning.h"

namespace bix {
namespace {

struct SteppedSolve {
  SteppedSolve(const Graph& graph, const Problem& problem, const Options& given,
               std::int64_t memory_bytes)
      : presolve(graph, problem),
        options(presolve.Lower(given)),
        plan{MakePlan(presolve.instance(), options).rules, 1, memory_bytes},
        goal(presolve),
        driver(presolve.instance(), options, plan, goal) {}

  const Presolve presolve;
  const Options options;
  const Plan plan;
  FindOptimum goal;
  Driver driver;
};

struct LooserQuestion {
  std::string_view name;
  // May leave the reduction null.
  std::function<Job(std::unique_ptr<Reduction>&)> make;
  // How often one answer is worth lifting.
  int tries = 1;
  // Null if it reduces the instance, and not the user's question.
  const Presolve* presolve = nullptr;
};

class InnerSolve final : public SerialMethod {
 public:
  InnerSolve(const Context& context, LooserQuestion question)
      : SerialMethod(question.name, Role::kFavourite),
        context_(context),
        question_(std::move(question)),
        size_(context.instance.graph().vertex_count() +
              context.instance.graph().edge_count()) {}

  Footprint footprint() const override {
    return {.shared = context_.memory.limit() / kPartsOfMemoryForInnerSolve};
  }

 private:
  Effort delay() const override {
    return kInnerDelayPerElement * size_ + kMillisecond;
  }

  Job Solve() override {
    std::unique_ptr<Reduction> looser;
    for (Job job = question_.make(looser); job.Resume();) co_yield job.effort();
    if (!looser) co_return;
    const ValueScale scale = question_.presolve != nullptr
                                 ? context_.instance.scale()
                                 : ValueScale();
    SteppedSolve inner(looser->graph(), looser->problem(), InnerOptions(scale),
                       footprint().shared);
    const Incumbent& found = inner.driver.incumbent();
    Value value = kNoAnswer;
    Route best;
    int tries = 0;
    for (Effort credit = 0; !inner.driver.stopped();) {
      const Effort effort = 1000 + inner.driver.Step(kInnerStep);
      const Value bound = found.instance().scale().Lifted(found.upper_bound());
      bound_ = bound == kNoAnswer ? kNoAnswer : scale.Lowered(bound);
      co_yield effort;
      for (credit = std::min<Effort>(credit, 0) + effort / kInnerEffortPerTry;
           credit >= 0 || inner.driver.stopped(); credit -= 100 * size_) {
        if (std::exchange(value, found.value()) < found.value()) {
          best = inner.presolve.Lift(found.best()).route;
          tries = question_.tries;
        }
        if (tries == 0) break;
        --tries;
        Adopt(looser->Lift(best));
        co_yield 100 * size_;
      }
    }
  }

  void Adopt(Route answer) {
    if (question_.presolve != nullptr && !answer.path.empty())
      answer = question_.presolve->Lower(std::move(answer));
    context_.incumbent.Adopt(std::move(answer));
  }

  Options InnerOptions(const ValueScale& scale) const {
    const Options& outer = context_.options;
    Options options = {.symmetry = outer.symmetry,
                       .kernel = outer.kernel,
                       .threads = 1,
                       .seed = outer.seed,
                       .stop = outer.stop,
                       .without = outer.without};
    if (outer.at_least)
      options.at_least = std::max<Value>(scale.Lifted(*outer.at_least), 0);
    return options;
  }

  const Context& context_;
  const LooserQuestion question_;
  const std::int64_t size_;
};

}  // namespace

std::unique_ptr<Method> MakeUnconstrained(const Context& context,
                                          const Presolve& presolve) {
  constexpr std::string_view kName = "unconstrained";
  const Random random = context.RandomFor(kName);
  if (!context.automatic() || !WithoutConstraints(presolve, random))
    return nullptr;
  const auto make = [&presolve, random](std::unique_ptr<Reduction>& looser) {
    looser = WithoutConstraints(presolve, random);
    return Job();
  };
  return std::make_unique<InnerSolve>(
      context,
      LooserQuestion{kName, make,
                     context.instance.Has(trait::kConstraint | trait::kPrefix)
                         ? 1
                         : kTriesToConstrain,
                     &presolve});
}

std::unique_ptr<Method> MakeTwins(const Context& context, int edges_per_link) {
  const Instance& instance = context.instance;
  if (!context.automatic() || !MayHaveTwins(instance, edges_per_link))
    return nullptr;
  const auto make = [&instance,
                     edges_per_link](std::unique_ptr<Reduction>& trail) {
    return FindTrailOfTwins(instance, trail, edges_per_link);
  };
  return std::make_unique<InnerSolve>(context, LooserQuestion{"twins", make});
}

}  // namespace bix
