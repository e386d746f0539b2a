#include "support/cases.h"

#include <algorithm>
#include <array>
#include <utility>

#include "support/brute_force.h"

namespace bix {
namespace {

// The heaviest weight, or 0 for none. The last is near the limit.
Weight RandomHeaviest(int count, Random& random) {
  return std::array<Weight, 7>{
      0, 0, 0, 1, 4, 1000, kMaxTotalWeight / count}[random.Below(7)];
}

// Huge weights differ by less than a double can tell.
Weight RandomWeight(Weight heaviest, Random& random) {
  return heaviest <= 1000 ? random.Below(heaviest + 1)
                          : heaviest / (1 + random.Below(3)) - random.Below(4);
}

Graph Make(int count, const std::vector<Edge>& edges, bool weighted,
           bool directed) {
  if (weighted) {
    return directed ? Graph::from_weighted_arcs(count, edges)
                    : Graph::from_weighted_edges(count, edges);
  }
  return directed ? Graph::from_arcs(count, edges)
                  : Graph::from_edges(count, edges);
}

Graph RandomGraph(bool induced, Random& random) {
  if (random.Chance(0.15)) {
    return random_grid(2 + random.Below(3), 3 + random.Below(3),
                       random.Below(20), random.Bits());
  }
  const int count = 1 + random.Below(induced ? 22 : 12);
  const Weight heaviest = RandomHeaviest(count, random);
  const bool bipartite = random.Chance(0.25);
  const bool directed = random.Chance(0.3);
  std::vector<Edge> edges(
      random.Below(count * (induced || directed ? 3 : 2) + 3));
  for (Edge& edge : edges) {
    edge = {random.Below(count), random.Below(count),
            RandomWeight(heaviest, random)};
    if (bipartite && edge.u % 2 == edge.v % 2) edge.v = edge.u;
  }
  for (const Edge& arc : std::vector(edges)) {
    if (directed && random.Chance(0.3))
      edges.push_back({arc.v, arc.u, RandomWeight(heaviest, random)});
  }
  return Make(count, edges, heaviest > 0, directed);
}

Problem RandomEnds(const Graph& graph, Kind kind, Random& random) {
  const auto end = [&]() -> std::optional<Vertex> {
    const Vertex v = random.Below(graph.vertex_count());
    return graph.blocked(v) || random.Chance(0.3) ? std::nullopt
                                                  : std::optional(v);
  };
  return {kind, end(), is_cyclic(kind) ? std::nullopt : end()};
}

}  // namespace

Case::Case(Graph graph, Problem problem, bool two_cycles)
    : graph(std::move(graph)), problem(std::move(problem)) {
  this->problem.two_cycles = two_cycles;
  optimum = BruteForce(this->graph, this->problem);
}

Case RandomCase(int seed) {
  Random random(seed);
  const auto kind = static_cast<Kind>(random.Below(4));
  Graph graph = RandomGraph(is_induced(kind), random);
  Problem problem = RandomEnds(graph, kind, random);
  problem.conflicts.resize(
      random.Chance(0.25) ? 1 + random.Below(graph.vertex_count()) : 0);
  for (Conflict& conflict : problem.conflicts) {
    conflict = {random.Below(graph.vertex_count()),
                random.Below(graph.vertex_count())};
  }
  return {std::move(graph), std::move(problem)};
}

Case RandomSymmetricCase(int seed) {
  Random random(seed);
  const auto kind = static_cast<Kind>(random.Below(4));
  // Rings of one size turn together, about a few vertices that stay.
  const int ring = 2 + random.Below(5);
  const int turning =
      ring * (1 + random.Below((is_induced(kind) ? 18 : 9) / ring));
  const int count = turning + random.Below(3);
  const auto turned = [&](Vertex v) {
    return v < turning ? v - v % ring + (v + 1) % ring : v;
  };
  const Weight heaviest = RandomHeaviest(count, random);
  const auto orbits = [&](int how_many) {
    std::vector<Edge> edges;
    for (int i = 0; i < how_many; ++i) {
      Edge edge = {random.Below(count), random.Below(count),
                   RandomWeight(heaviest, random)};
      for (int j = 0; j < ring; ++j)
        edges.push_back(edge = {turned(edge.u), turned(edge.v), edge.weight});
    }
    return edges;
  };
  const std::vector<Edge> edges = orbits(2 + random.Below(2 * count / ring));
  Graph graph = Make(count, edges, heaviest > 0, random.Chance(0.25));
  Problem problem =
      random.Chance(0.6) ? Problem{kind} : RandomEnds(graph, kind, random);
  for (const Edge& pair : orbits(random.Chance(0.2) ? 1 : 0))
    problem.conflicts.push_back({pair.u, pair.v});
  // One conflict that does not turn breaks the symmetry.
  if (random.Chance(0.1))
    problem.conflicts.push_back({random.Below(count), random.Below(count)});
  return {std::move(graph), std::move(problem)};
}

Problem RandomCubeEnds(const Graph& cube, Random& random) {
  return RandomEnds(cube, random.Chance(0.7) ? Kind::kSnake : Kind::kCoil,
                    random);
}

Case RandomCubeCase(int seed) {
  constexpr std::array kShareKept = {0.9, 0.9, 0.8, 0.52, 0.32, 0.2};
  Random random(seed);
  const int dimension = 3 + random.Below(std::ssize(kShareKept));
  // Exchanging these two dimensions maps the blocked vertices onto themselves.
  const int pair = random.Chance(0.5) ? 3 << random.Below(dimension - 1) : 0;
  std::vector<Vertex> blocked;
  for (Vertex v = 0; v < 1 << dimension; ++v) {
    const Vertex twin = (v & pair) == 0 || (v & pair) == pair ? v : v ^ pair;
    if (twin < v || random.Chance(kShareKept.at(dimension - 3) *
                                  (pair != 0 && dimension > 5 ? 0.85 : 1)))
      continue;
    blocked.insert(blocked.end(), {v, twin});
  }
  if (dimension <= 4 && random.Chance(0.5)) blocked.clear();
  Graph graph = Graph::cube(dimension, blocked);
  Problem problem = RandomCubeEnds(graph, random);
  return {std::move(graph), std::move(problem)};
}

int Seeds(int count) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  return (count + 14) / 15;
#else
  return count;
#endif
}

std::optional<Weight> ValueOf(const Result& result) {
  return result.weight ? result.weight : result.length;
}

testing::AssertionResult Brackets(const Case& c, const Result& result) {
  const Verdict verdict =
      verify_route(c.graph, c.problem, {result.path, result.edges});
  const Weight value = ValueOf(result).value_or(-1);
  const Weight optimum = c.optimum.value_or(-1);
  const Weight bound = result.upper_bound.value_or(-1);
  const Status status =
      value == bound ? (value >= 0 ? Status::kOptimal : Status::kInfeasible)
                     : (value >= 0 ? Status::kFeasible : Status::kUnknown);
  if (value <= optimum && optimum <= bound && result.status == status &&
      (verdict.valid ? verdict.weight == value
                     : result.path.empty() && value < 0)) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure()
         << "the optimum is " << optimum
         << ", but: " << to_json(c.graph, result) << " " << verdict.fault;
}

testing::AssertionResult Proves(const Case& c, const Result& result) {
  if (ValueOf(result) == result.upper_bound) return Brackets(c, result);
  return testing::AssertionFailure()
         << "not proved: " << to_json(c.graph, result);
}

testing::AssertionResult Decides(const Case& c, Weight target,
                                 const Result& result) {
  const bool reached = ValueOf(result) >= target;
  const bool refuted = result.upper_bound < target;
  const bool proved =
      result.status == Status::kOptimal || result.status == Status::kInfeasible;
  if ((reached || refuted) &&
      result.stop_reason ==
          (proved ? StopReason::kFinished : StopReason::kDecided))
    return Brackets(c, result);
  return testing::AssertionFailure()
         << target << " is not decided: " << to_json(c.graph, result);
}

std::vector<Weight> TargetsAround(const Case& c, Random random) {
  const Weight optimum = c.optimum.value_or(0);
  const Weight reach = 1 + random.Below(3) + optimum / (2 + random.Below(50));
  return {std::max<Weight>(optimum - reach, 0), optimum, optimum + reach};
}

std::string ErrorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace bix
