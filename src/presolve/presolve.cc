#include "presolve/presolve.h"

#include <algorithm>
#include <utility>

#include "base/require.h"
#include "graph/question.h"

namespace bix {
namespace {

// Whether every simple path and cycle keeps to the budget, whichever links it
// takes. Repeated links need the budget all the same, to be listed apart.
bool BudgetIsAmple(const Graph& graph, Weight budget) {
  const auto links = graph.links();
  Weight total = 0;
  for (const Link& link : *links) total += link.cost;
  return total <= budget && std::ssize(*links) == graph.edge_count() &&
         std::ranges::all_of(*links, [&](const Link& link) {
           return link.u != link.v && link.directed == graph.directed();
         });
}

// A choice of one vertex is a fixed end, which is visited without being asked.
void FixSingleEnd(std::optional<Vertex>& end, std::vector<Vertex>& choices,
                  std::vector<Vertex>& via) {
  choices = Choices(std::exchange(end, std::nullopt), std::move(choices));
  if (choices.size() != 1) return;
  end = std::exchange(choices, {})[0];
  std::erase(via, *end);
}

// The same question, without what it need not say.
Problem Simplified(const Graph& graph, Problem problem) {
  problem.via = Choices({}, std::move(problem.via));
  if (is_cyclic(problem.kind) && !problem.from && problem.from_any.empty() &&
      !problem.via.empty())
    problem.from = problem.via[0];
  FixSingleEnd(problem.from, problem.from_any, problem.via);
  FixSingleEnd(problem.to, problem.to_any, problem.via);
  if (is_trail(problem.kind)) return problem;
  if (problem.max_length >=
      graph.vertex_count() - (is_cyclic(problem.kind) ? 0 : 1))
    problem.max_length.reset();
  if (problem.budget && BudgetIsAmple(graph, *problem.budget))
    problem.budget.reset();
  return problem;
}

bool IsTwoCycle(const Problem& problem, const Route& route) {
  return is_cyclic(problem.kind) && !is_trail(problem.kind) &&
         route.path.size() == 2;
}

// A closed answer starts at a vertex that the user has named for it, if any.
void TurnToStart(const Problem& problem, Route& route) {
  const std::vector<Vertex> choices = Choices(problem.from, problem.from_any);
  const auto first = std::ranges::find_first_of(route.path, choices);
  if (!is_cyclic(problem.kind) || first == route.path.end()) return;
  if (!route.edges.empty())
    std::ranges::rotate(route.edges,
                        route.edges.begin() + (first - route.path.begin()));
  std::ranges::rotate(route.path, first);
}

}  // namespace

Presolve::Presolve(const Graph& graph, const Problem& problem)
    : graph_(graph), problem_(problem) {
  CheckProblem(graph, problem);
  two_cycles_ = TwoCycles::Of(graph, problem);
  simplified_ =
      IsExtended(graph, problem) ? Simplified(graph, problem) : problem;
  if (IsExtended(graph, simplified_))
    reduction_ = PlainQuestion::Of(graph, simplified_);
  if (reduction_) {
    instance_.emplace(reduction_->graph(), reduction_->problem(),
                      reduction_->scale());
  } else {
    instance_.emplace(graph, simplified_);
  }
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
  options.start = Lower(verdict.route);
  return options;
}

std::vector<Vertex> Presolve::Lower(const Route& route) const {
  if (IsTwoCycle(problem_, route)) return {};
  Route turned = route;
  TurnToStart(instance_->problem(), turned);
  if (!uses_links(instance_->problem())) turned.edges.clear();
  return reduction_ ? reduction_->Lower(turned.path) : instance_->Pack(turned);
}

Verdict Presolve::Lift(std::vector<Vertex> answer) const {
  Route route = instance_->Unpack(std::move(answer));
  if (reduction_) reduction_->Lift(route.path);
  if (instance_->link_graph() != nullptr) TurnToStart(problem_, route);
  return verify_route(graph_, problem_, std::move(route));
}

}  // namespace bix
