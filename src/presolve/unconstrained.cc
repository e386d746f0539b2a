#include "presolve/unconstrained.h"

#include <algorithm>
#include <span>
#include <utility>

#include "graph/question.h"
#include "model/cube_map.h"
#include "presolve/along_prefix.h"

namespace bix {
namespace {

// The other tries take an answer where it lies in the cube.
constexpr double kChanceOfMove = 0.9;

Vertex AnyOf(const std::vector<Vertex>& vertices, Random& random) {
  return vertices[random.Below(std::ssize(vertices))];
}

void MoveInCube(int dimension, const Problem& problem,
                std::vector<Vertex>& path, Random& random) {
  CubeMap map = CubeMap::Shift(0);
  std::span<std::uint8_t> dimensions = std::span(map.to).first(dimension);
  random.Shuffle(dimensions);
  const std::vector<Vertex> firsts = Choices(problem.from, problem.from_any);
  const std::vector<Vertex> lasts = Choices(problem.to, problem.to_any);
  if (!firsts.empty()) {
    map.flips =
        map(is_cyclic(problem.kind) ? AnyOf(path, random) : path.front()) ^
        AnyOf(firsts, random);
  } else if (!lasts.empty()) {
    map.flips = map(path.back()) ^ AnyOf(lasts, random);
  } else if (!problem.via.empty()) {
    map.flips = map(AnyOf(path, random)) ^ AnyOf(problem.via, random);
  }
  for (Vertex& v : path) v = map(v);
}

// The longest part, from one of the first places that may start it, that keeps
// to the caps and has an end that may be last.
std::vector<Vertex> CutDown(const Graph& graph, const Problem& problem,
                            const std::vector<Vertex>& path, Random& random) {
  const auto is_among = [](std::vector<Vertex> choices) {
    return [choices = std::move(choices)](Vertex v) {
      return choices.empty() || std::ranges::binary_search(choices, v);
    };
  };
  const auto may_start = is_among(Choices(problem.from, problem.from_any));
  const auto may_end = is_among(Choices(problem.to, problem.to_any));
  const bool capped = problem.max_length || problem.budget;
  const auto first = std::find_if(
      path.begin() +
          (capped && random.Chance(0.5) ? random.Below(std::ssize(path)) : 0),
      path.end(), may_start);
  auto end = first +
             std::min(path.end() - first - 1,
                      problem.max_length.value_or(kUnbounded)) +
             1;
  if (problem.budget && first < end) {
    const Verdict costed =
        verify_route(graph, {.budget = kUnbounded}, {{first, end}});
    const auto links = graph.links();
    Weight room = *problem.budget;
    end = first + 1;
    for (const std::int64_t edge : costed.route.edges)
      end += (room -= (*links)[edge].cost) >= 0 ? 1 : 0;
  }
  while (end > first && !may_end(end[-1])) --end;
  return {first, end};
}

class Unconstrained final : public Reduction {
 public:
  Unconstrained(const Graph& graph, const Problem& asked, Random random)
      : Reduction(
            graph,
            {asked.kind, asked.from_any.empty() ? asked.from : std::nullopt,
             asked.to_any.empty() ? asked.to : std::nullopt, asked.conflicts}),
        asked_(asked),
        random_(random) {
    problem_.two_cycles = false;
  }

  // In a cube it is moved onto a vertex that is asked for. A path is then cut
  // down to the ends and caps.
  Route Lift(Route answer) const override {
    const Graph& graph = old_graph_;
    std::vector<Vertex>& path = answer.path;
    if (!graph.directed() && random_.Chance(0.5)) std::ranges::reverse(path);
    if (graph.dimension() > 0 && !graph.has_blocked() && !graph.weighted() &&
        asked_.conflicts.empty() && random_.Chance(kChanceOfMove))
      MoveInCube(graph.dimension(), asked_, path, random_);
    const Verdict verdict = verify(
        graph, asked_,
        is_cyclic(asked_.kind) ? path : CutDown(graph, asked_, path, random_));
    return verdict.valid ? verdict.route : Route();
  }

 private:
  const Problem& asked_;
  mutable Random random_;
};

class Unextended final : public Reduction {
 public:
  explicit Unextended(const Presolve& presolve)
      : Reduction(presolve.graph(), presolve.problem()),
        extension_(*presolve.extension()) {
    problem_.two_cycles = false;
  }

  Route Lift(Route answer) const override {
    const Weight value = verify_route(graph(), problem_, answer).weight;
    return extension_.Accepts(answer.path, value) ? answer : Route();
  }

 private:
  const UserExtension& extension_;
};

}  // namespace

std::unique_ptr<Reduction> WithoutConstraints(const Presolve& presolve,
                                              Random random) {
  if (presolve.instance().Has(trait::kConstraint))
    return std::make_unique<Unextended>(presolve);
  if (kScopeAlongPrefix.Admits(presolve.instance().traits()))
    return std::make_unique<AlongPrefix>(presolve.instance());
  const Graph& graph = presolve.graph();
  const Problem& problem = presolve.problem();
  const bool constrained = problem.max_length || problem.budget ||
                           !problem.via.empty() || !problem.from_any.empty() ||
                           !problem.to_any.empty();
  return constrained && IsExtended(graph, presolve.simplified()) &&
                 kScopeOfUnconstrained.Admits(TraitsOf(graph, problem))
             ? std::make_unique<Unconstrained>(graph, problem, random)
             : nullptr;
}

}  // namespace bix
