#include "presolve/simplification.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "graph/question.h"
#include "presolve/unpinning.h"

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

Problem Simplified(const Graph& graph, Problem problem, bool start_matters) {
  problem.via = Choices({}, std::move(problem.via));
  if (is_cyclic(problem.kind) && !problem.from && problem.from_any.empty() &&
      !problem.via.empty() && !start_matters)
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

}  // namespace

Simplification::Simplification(const Graph& graph, const Problem& problem,
                               bool start_matters)
    : ExactReduction(graph, Simplified(graph, problem, start_matters)),
      asked_(problem) {}

Route Simplification::Lift(Route answer) const {
  TurnToStart(asked_, answer);
  return answer;
}

Route Simplification::Lower(Route answer) const {
  if (!uses_links(problem_)) answer.edges.clear();
  TurnToStart(problem_, answer);
  return answer;
}

}  // namespace bix
