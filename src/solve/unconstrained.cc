#include "solve/unconstrained.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "presolve/fit.h"
#include "solve/driver.h"
#include "solve/find_optimum.h"
#include "solve/tuning.h"

namespace bix {
namespace {

Problem WithoutConstraints(const Problem& problem) {
  return {problem.kind, problem.from_any.empty() ? problem.from : std::nullopt,
          problem.to_any.empty() ? problem.to : std::nullopt,
          problem.conflicts};
}

struct InnerSolve {
  InnerSolve(const Graph& graph, const Problem& constrained,
             const Options& given, std::int64_t memory_bytes)
      : problem(WithoutConstraints(constrained)),
        presolve(graph, problem),
        options(presolve.Lower(given)),
        plan{MakePlan(presolve.instance(), options).rules, 1, memory_bytes},
        goal(presolve),
        driver(presolve.instance(), options, plan, goal) {}

  const Problem problem;
  const Presolve presolve;
  const Options options;
  const Plan plan;
  FindOptimum goal;
  Driver driver;
};

class Unconstrained final : public Method {
 public:
  Unconstrained(const Context& context, const Presolve& presolve)
      : context_(context),
        presolve_(presolve),
        random_(context.RandomFor(name())),
        size_(presolve.graph().vertex_count() + presolve.graph().edge_count()) {
  }

  std::string_view name() const override { return "unconstrained"; }
  Footprint footprint() const override {
    return {.shared = context_.memory.limit() / kPartsOfMemoryForUnconstrained};
  }
  void Begin() override { bound_ = kUnbounded; }

  Work Run(const Turn& turn) override {
    Work work;
    while (HasWork() && !turn.round.Over(work.effort))
      work.effort += fits_left_ > 0 && owed_to_fits_ >= 0 ? TryToFit() : Step();
    return work;
  }

  MethodStatus Synchronize() override {
    return {.bound = bound_,
            .width = HasWork() ? 1 : 0,
            .delay = kUnconstrainedDelayPerElement * size_ + kMillisecond};
  }

 private:
  bool HasWork() const {
    return fits_left_ > 0 ||
           (inner_ ? !inner_->driver.stopped() : bound_ == kUnbounded);
  }

  void Start() {
    const Options& outer = context_.options;
    Options options = {.symmetry = outer.symmetry,
                       .kernel = outer.kernel,
                       .threads = 1,
                       .seed = outer.seed,
                       .stop = outer.stop};
    if (outer.at_least)
      options.at_least =
          std::max<Value>(context_.instance.scale().Lifted(*outer.at_least), 0);
    inner_.emplace(presolve_.graph(), presolve_.problem(), options,
                   footprint().shared);
  }

  Effort Step() {
    if (!inner_) Start();
    const Effort effort = 1000 + inner_->driver.Step(kUnconstrainedStep);
    const Incumbent& found = inner_->driver.incumbent();
    const Value bound = found.instance().scale().Lifted(found.upper_bound());
    bound_ = bound == kNoAnswer ? kNoAnswer
                                : context_.instance.scale().Lowered(bound);
    if (std::exchange(value_, found.value()) < found.value()) {
      answer_.clear();
      fits_left_ = kFitsPerAnswer;
    }
    owed_to_fits_ =
        inner_->driver.stopped()
            ? kUnbounded
            : std::min<Effort>(owed_to_fits_, 0) + effort / kStepEffortPerFit;
    return effort;
  }

  Effort TryToFit() {
    if (answer_.empty())
      answer_ = inner_->presolve.Lift(inner_->driver.incumbent().best().path)
                    .route.path;
    const Verdict fitted =
        Fit(presolve_.graph(), presolve_.problem(), answer_, random_);
    if (fitted.valid) context_.incumbent.Adopt(presolve_.Lower(fitted.route));
    --fits_left_;
    const Effort effort = 100 * size_;
    owed_to_fits_ -= effort;
    return effort;
  }

  const Context& context_;
  const Presolve& presolve_;
  Random random_;
  const std::int64_t size_;
  std::optional<InnerSolve> inner_;
  // Only rank 0 has the work.
  Value bound_ = kNoAnswer;
  // The inner solve's best, on its own scale.
  Value value_ = kNoAnswer;
  std::vector<Vertex> answer_;
  int fits_left_ = 0;
  Effort owed_to_fits_ = 0;
};

}  // namespace

std::unique_ptr<Method> MakeUnconstrained(const Context& context,
                                          const Presolve& presolve) {
  const Problem& problem = presolve.problem();
  const bool constrained = problem.max_length || problem.budget ||
                           !problem.via.empty() || !problem.from_any.empty() ||
                           !problem.to_any.empty();
  const bool was_plain = &context.instance.graph() == &presolve.graph() &&
                         context.instance.network() == nullptr;
  // A trail has the same methods either way.
  const bool applies = context.automatic() && constrained && !was_plain &&
                       !is_trail(problem.kind);
  return applies ? std::make_unique<Unconstrained>(context, presolve) : nullptr;
}

}  // namespace bix
