#include "presolve/presolve.h"

#include <algorithm>
#include <utility>

#include "base/require.h"
#include "graph/question.h"
#include "presolve/plain_question.h"
#include "presolve/simplification.h"

namespace bix {
namespace {

bool IsTwoCycle(const Problem& problem, const Route& route) {
  return is_cyclic(problem.kind) && !is_trail(problem.kind) &&
         route.path.size() == 2;
}

}  // namespace

Presolve::Presolve(const Graph& graph, const Problem& problem,
                   const ExtensionFactory& factory)
    : graph_(graph), problem_(problem) {
  CheckProblem(graph, problem);
  if (factory) extension_.emplace(graph, problem, factory);
  two_cycles_ = TwoCycles::Of(graph, problem, extension());
  const bool start_matters =
      extension_ && (extension_->traits() & trait::kSeesDirection) != 0;
  stack_.push_back(
      std::make_unique<Simplification>(graph, problem, start_matters));
  if (auto plain =
          extension_ ? nullptr : PlainQuestion::Of(graph, simplified()))
    stack_.push_back(std::move(plain));
  const Reduction& last = *stack_.back();
  instance_.emplace(last.graph(), last.problem(), last.scale(), extension());
}

StatedQuestion Presolve::question() const {
  return {.problem = problem_,
          .extension =
              extension_ ? std::optional(extension_->name()) : std::nullopt};
}

Options Presolve::Lower(Options options) const {
  // A negative target is left for CheckOptions() to refuse.
  if (options.at_least >= 0)
    options.at_least =
        std::max<Value>(instance_->scale().Lowered(*options.at_least), 0);
  if (options.start.empty() ||
      !(IsExtended(graph_, problem_) ||
        (two_cycles_.value != kNoAnswer && options.start.size() == 2)))
    return options;
  const Verdict verdict =
      verify_route(graph_, problem_, {options.start, options.start_edges});
  Require(verdict.valid,
          "the solution to start from is not valid: " + verdict.fault);
  Require(!IsTwoCycle(problem_, verdict.route) || !extension_ ||
              extension_->Accepts(verdict.route.path, verdict.weight),
          "the extension refuses the solution to start from");
  Route start = Lower(verdict.route);
  options.start = std::move(start.path);
  options.start_edges = std::move(start.edges);
  return options;
}

Route Presolve::Lower(Route answer) const {
  if (IsTwoCycle(problem_, answer)) return {};
  for (const auto& reduction : stack_)
    answer = reduction->Lower(std::move(answer));
  return answer;
}

Verdict Presolve::Lift(Route answer) const {
  for (auto step = stack_.rbegin(); step != stack_.rend(); ++step)
    answer = (*step)->Lift(std::move(answer));
  return verify_route(graph_, problem_, std::move(answer));
}

}  // namespace bix
