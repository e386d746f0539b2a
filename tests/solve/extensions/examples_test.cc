// The manual's three extensions, against brute force.
#include <gtest/gtest.h>

#include <functional>
#include <set>

#include "examples/cover_bound.h"
#include "examples/rainbow.h"
#include "examples/uncrossed.h"
#include "support/cases.h"
#include "support/constrained.h"

namespace bix {
namespace {

// Each kind of root, on vertices and on links.
std::vector<Problem> EveryKindOfRoot(Vertex a, Vertex b) {
  std::vector<Problem> all;
  for (const Kind kind : {Kind::kPath, Kind::kSnake}) {
    all.insert(all.end(), {{kind},
                           {kind, a},
                           {kind, {}, b},
                           {kind, a, b},
                           {kind, {}, {}, {{a, b}}},
                           {.kind = kind, .to_any = {a, b}},
                           {.kind = kind, .via = {a}}});
  }
  for (const Kind kind : {Kind::kCycle, Kind::kCoil})
    all.insert(all.end(),
               {{kind}, {kind, a}, {.kind = kind, .from_any = {a, b}}});
  return all;
}

void ExpectAsBruteForce(const Graph& graph, const ExtensionFactory& extension,
                        const PathTest& for_paths, const PathTest& for_cycles,
                        int seed) {
  Random random(seed);
  const Vertex a = random.Below(graph.vertex_count());
  for (const Problem& problem :
       EveryKindOfRoot(a, (a + 1 + random.Below(4)) % graph.vertex_count())) {
    const PathTest& takes = is_cyclic(problem.kind) ? for_cycles : for_paths;
    const std::optional<Weight> optimum =
        ConstrainedOptima(graph, problem, takes).value;
    for (const int threads : {1, 4}) {
      const Result result = SolveWith(
          graph, problem,
          {.algorithm = threads == 1 ? Algorithm::kAuto : Algorithm::kBixdfbnb,
           .threads = threads,
           .extension = extension});
      ASSERT_EQ(result.status,
                optimum ? Status::kOptimal : Status::kInfeasible);
      ASSERT_EQ(result.length, optimum) << to_json(graph, result);
      ASSERT_TRUE(!optimum || takes(result.path));
    }
  }
}

// Solves for the point where two segments meet, which the example does not.
bool CrossesItself(std::span<const Vertex> path, bool closed, int columns) {
  const auto size = static_cast<int>(path.size());
  const auto x = [&](int i) { return path[i % size] % columns; };
  const auto y = [&](int i) { return path[i % size] / columns; };
  for (int i = 0; i < size - (closed ? 0 : 1); ++i) {
    for (int j = 0; j < i; ++j) {
      const int dx = x(i + 1) - x(i);
      const int dy = y(i + 1) - y(i);
      const double across = dx * (y(j + 1) - y(j)) - dy * (x(j + 1) - x(j));
      if (across == 0) continue;
      const double s = ((x(j) - x(i)) * (y(j + 1) - y(j)) -
                        (y(j) - y(i)) * (x(j + 1) - x(j))) /
                       across;
      const double t = ((x(j) - x(i)) * dy - (y(j) - y(i)) * dx) / across;
      if (0 < s && s < 1 && 0 < t && t < 1) return true;
    }
  }
  return false;
}

TEST(ParallelExamples, TheUncrossedKnight) {
  for (const auto& [rows, columns] : {std::pair(3, 4), {4, 4}, {3, 6}}) {
    const Graph board = Graph::knight(rows, columns);
    const auto uncrossed = [width = columns](bool closed) {
      return [=](auto path) { return !CrossesItself(path, closed, width); };
    };
    ExpectAsBruteForce(board, FactoryOf<Uncrossed>(std::cref(board), columns),
                       uncrossed(false), uncrossed(true), columns);
  }
}

Graph SparseGraph(Random& random) {
  constexpr Vertex kCount = 11;
  std::vector<Edge> edges(20);
  for (Edge& edge : edges) edge = {random.Below(kCount), random.Below(kCount)};
  return random.Chance(0.3) ? Graph::from_arcs(kCount, edges)
                            : Graph::from_edges(kCount, edges);
}

TEST(ParallelExamples, TheRainbow) {
  for (int seed = 0; seed < Seeds(12) && !HasFailure(); ++seed) {
    Random random(seed);
    const Graph graph = seed % 4 == 0 ? Graph::cube(3) : SparseGraph(random);
    std::vector<int> colours(graph.vertex_count());
    for (int& colour : colours) colour = random.Below(8);
    const auto differ = [&](std::span<const Vertex> path) {
      std::set<int> seen;
      for (const Vertex v : path) seen.insert(colours[v]);
      return seen.size() == path.size();
    };
    ExpectAsBruteForce(graph, FactoryOf<Rainbow>(colours), differ, differ,
                       seed);
  }
}

TEST(ParallelExamples, TheCoverBound) {
  const auto any = [](auto /*path*/) { return true; };
  for (int seed = 0; seed < Seeds(12) && !HasFailure(); ++seed) {
    Random random(seed);
    const Graph graph = seed % 4 == 0 ? Graph::cube(3) : SparseGraph(random);
    const ExtensionFactory extension = FactoryOf<CoverBound>(std::cref(graph));
    ExpectAsBruteForce(graph, extension, any, any, seed);
    for (const Problem& problem : EveryKindOfRoot(0, 5)) {
      const ExtensionCheck check =
          check_extension(graph, problem, {.extension = extension});
      EXPECT_TRUE(check.passed) << check.fault;
    }
  }
}

}  // namespace
}  // namespace bix
