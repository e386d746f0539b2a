#include "solve/inner_solve.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "portfolio/serial_method.h"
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

class InnerSolve final : public SerialMethod {
 public:
  InnerSolve(const Context& context, std::unique_ptr<LooserQuestion> question)
      : context_(context),
        question_(std::move(question)),
        name_(question_->name()),
        random_(context.RandomFor(name_)),
        size_(context.instance.graph().vertex_count() +
              context.instance.graph().edge_count()) {}

  std::string_view name() const override { return name_; }
  Footprint footprint() const override {
    return {.shared = context_.memory.limit() / kPartsOfMemoryForInnerSolve};
  }

 private:
  MethodStatus Advice() const override {
    return {.delay = kInnerDelayPerElement * size_ + kMillisecond,
            .favourite = true};
  }

  Job Solve() override {
    const std::unique_ptr<LooserQuestion> question = std::move(question_);
    for (Job job = question->Prepare(); job.Resume();) co_yield job.effort();
    if (question->graph() == nullptr) co_return;
    SteppedSolve inner(*question->graph(), question->problem(),
                       InnerOptions(question->scale()), footprint().shared);
    const Incumbent& found = inner.driver.incumbent();
    Value value = kNoAnswer;
    Route best;
    int tries = 0;
    for (Effort credit = 0; !inner.driver.stopped();) {
      const Effort effort = 1000 + inner.driver.Step(kInnerStep);
      const Value bound = found.instance().scale().Lifted(found.upper_bound());
      bound_ =
          bound == kNoAnswer ? kNoAnswer : question->scale().Lowered(bound);
      co_yield effort;
      for (credit = std::min<Effort>(credit, 0) + effort / kInnerEffortPerTry;
           credit >= 0 || inner.driver.stopped(); credit -= 100 * size_) {
        if (std::exchange(value, found.value()) < found.value()) {
          best = inner.presolve.Lift(found.best().path).route;
          tries = question->tries();
        }
        if (tries == 0) break;
        --tries;
        context_.incumbent.Adopt(question->Adapt(best, random_));
        co_yield 100 * size_;
      }
    }
  }

  Options InnerOptions(const ValueScale& scale) const {
    const Options& outer = context_.options;
    Options options = {.symmetry = outer.symmetry,
                       .kernel = outer.kernel,
                       .threads = 1,
                       .seed = outer.seed,
                       .stop = outer.stop};
    if (outer.at_least)
      options.at_least = std::max<Value>(scale.Lifted(*outer.at_least), 0);
    return options;
  }

  const Context& context_;
  // Until the job takes it.
  std::unique_ptr<LooserQuestion> question_;
  const std::string_view name_;
  Random random_;
  const std::int64_t size_;
};

}  // namespace

std::unique_ptr<Method> MakeInnerSolve(
    const Context& context, std::unique_ptr<LooserQuestion> question) {
  return question && context.automatic()
             ? std::make_unique<InnerSolve>(context, std::move(question))
             : nullptr;
}

}  // namespace bix
