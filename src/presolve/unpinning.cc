#include "presolve/unpinning.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "graph/question.h"
#include "model/cube_walks.h"

namespace bix {

Unpinning::Unpinning(const Instance& instance)
    : Reduction(instance.graph(), instance.problem()), instance_(instance) {
  if (instance.Has(trait::kPrefix) && !instance.on_symmetric_cube()) return;
  problem_.prefix.clear();
  if (instance.on_whole_cube()) problem_.to.reset();
  if (instance.on_whole_cube() || instance.cyclic()) {
    problem_.from.reset();
    problem_.from_any.clear();
  }
}

Route Unpinning::Lift(Route answer) const {
  const auto [from, to] = instance_.ends();
  std::vector<Vertex>& path = answer.path;
  if (const auto& prefix = instance_.problem().prefix; !prefix.empty()) {
    TurnToStart(instance_.problem(), answer);
    if (instance_.on_symmetric_cube() &&
        std::ranges::mismatch(prefix, path).in1 != prefix.end())
      path = BeginningWith(prefix, std::move(path), instance_.cyclic());
  } else if (instance_.on_symmetric_cube()) {
    path = InOrderOfUse(std::move(path));
    const Vertex shift = to ? *to ^ path.back() : from.value_or(0);
    for (Vertex& v : path) v ^= shift;
  } else if (instance_.on_whole_cube()) {
    path = Trimmed(path, *instance_.distance());
    if (!path.empty()) path = WithEnds(std::move(path), *from, *to);
  } else {
    TurnToStart(instance_.problem(), answer);
  }
  return answer;
}

void TurnToStart(const Problem& problem, Route& answer) {
  if (!is_cyclic(problem.kind)) return;
  auto& [path, edges] = answer;
  const std::vector<Vertex> choices = Choices(problem.from, problem.from_any);
  const auto first = std::ranges::find_if(
      path, [&](Vertex v) { return std::ranges::binary_search(choices, v); });
  if (first == path.end()) return;
  if (!edges.empty())
    std::ranges::rotate(edges, edges.begin() + (first - path.begin()));
  std::ranges::rotate(path, first);
}

}  // namespace bix
