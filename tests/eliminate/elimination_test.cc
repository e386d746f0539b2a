#include "eliminate/elimination.h"

#include "support/cases.h"

namespace bix {
namespace {

Value Eliminated(const Graph& graph, const Problem& problem,
                 std::int64_t memory, int seed) {
  const Instance instance(graph, problem);
  Incumbent incumbent(instance);
  for (Job job = Eliminate(instance, memory, Random(seed), incumbent);
       job.Resume();) {
  }
  if (incumbent.value() != kNoAnswer) {
    EXPECT_EQ(verify(graph, problem, incumbent.best().path).fault, "");
  }
  return incumbent.proved() ? incumbent.value() : kUnbounded;
}

TEST(Elimination, MatchesBruteForce) {
  for (int seed = 0; seed < Seeds(8000); ++seed) {
    Case c = RandomCase(seed);
    if (c.problem.from && c.problem.from == c.problem.to) continue;
    if (!c.problem.conflicts.empty())
      c = {c.graph, {c.problem.kind, c.problem.from, c.problem.to}};
    // The path of one vertex is not its business.
    const Value least =
        Instance(c.graph, c.problem).free_ends() > 0 ? 0 : kNoAnswer;
    ASSERT_EQ(std::max(Eliminated(c.graph, c.problem, 1 << 30, seed), least),
              c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
  }
}

TEST(Elimination, MatchesTheSearchOnWiderGraphs) {
  for (int seed = 0; seed < Seeds(80); ++seed) {
    const Graph grid = random_grid(6, 7, 10, seed);
    Problem problem = {static_cast<Kind>(seed % 4)};
    if (seed % 3 > 0) problem.from = 0;
    if (seed % 3 > 1 && !is_cyclic(problem.kind)) problem.to = 41;
    const Result searched =
        solve(grid, problem, {.algorithm = Algorithm::kBixdfbnb, .threads = 1});
    ASSERT_EQ(Eliminated(grid, problem, 1 << 30, seed),
              searched.length.value_or(kNoAnswer))
        << "seed " << seed;
  }
}

TEST(Elimination, ClaimsNothingWhenItGivesUp) {
  EXPECT_EQ(Eliminated(Graph::grid(30, 30), {Kind::kSnake}, 1 << 30, 1),
            kUnbounded);
  EXPECT_EQ(Eliminated(Graph::grid(10, 10), {Kind::kPath, 0, 99}, 1 << 19, 1),
            kUnbounded);
}

// OEIS A331968, which counts vertices, and A357357.
TEST(SlowNarrowGraphs, SquareGrids) {
  const std::vector<int> snakes = {1, 3, 7, 11, 17, 24, 33, 42, 53, 64};
  const std::vector<int> coils = {0, 4, 8, 12, 16, 20, 32, 40, 50, 62};
  for (int n = 1; n <= 10; ++n) {
    for (const Algorithm algorithm : {Algorithm::kAuto, Algorithm::kBixdfbnb}) {
      if (algorithm == Algorithm::kBixdfbnb && n > 8) continue;
      EXPECT_EQ(solve(Graph::grid(n, n), {Kind::kSnake}, {algorithm}).length,
                snakes[n - 1] - 1);
      EXPECT_EQ(solve(Graph::grid(n, n), {Kind::kCoil}, {algorithm})
                    .length.value_or(0),
                coils[n - 1]);
    }
  }
}

constexpr Vertex kLarge = 100'000;

Graph Large(const std::function<void(Vertex, std::vector<Edge>&)>&
                add_edges_to_earlier) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < kLarge; ++v) add_edges_to_earlier(v, edges);
  return Graph::from_edges(kLarge, edges);
}

TEST(SlowNarrowGraphs, ACorridorOf100000Vertices) {
  const Graph corridor = Graph::grid(1, kLarge);
  for (const Algorithm algorithm :
       {Algorithm::kAuto, Algorithm::kBixdfbnb, Algorithm::kXdfbnb}) {
    for (const Kind kind : {Kind::kPath, Kind::kSnake}) {
      EXPECT_EQ(solve(corridor, {kind, 0, kLarge - 1}, {algorithm}).length,
                kLarge - 1);
      EXPECT_EQ(solve(corridor, {kind}, {algorithm}).length, kLarge - 1);
    }
  }
  EXPECT_EQ(
      solve(corridor, {Kind::kPath, 0, kLarge - 1}, {Algorithm::kAstar}).length,
      kLarge - 1);
  EXPECT_EQ(solve(corridor, {Kind::kCycle}).status, Status::kInfeasible);
}

TEST(SlowNarrowGraphs, TreesAndLaddersOf100000Vertices) {
  const Graph binary = Large([](Vertex v, auto& edges) {
    edges.push_back({v, (v - 1) / 2});
  });
  const Graph star = Large([](Vertex v, auto& edges) {
    edges.push_back({v, 0});
  });
  const Graph comb = Large([](Vertex v, auto& edges) {
    edges.push_back({v, v - 2 + v % 2});
  });
  for (const Kind kind : {Kind::kPath, Kind::kSnake}) {
    EXPECT_EQ(solve(binary, {kind}).length, 32);
    EXPECT_EQ(solve(star, {kind}).length, 2);
    EXPECT_EQ(solve(comb, {kind}).length, kLarge / 2 + 1);
  }
  EXPECT_EQ(solve(Graph::grid(kLarge / 2, 2), {Kind::kCycle}).length, kLarge);
  EXPECT_EQ(solve(Graph::grid(kLarge / 2, 2), {Kind::kCoil}).length, 4);
}

}  // namespace
}  // namespace bix
