#include <nlohmann/json.hpp>

#include "methods/elimination/method.h"

#include "cli/host.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/test_bed.h"

namespace bix::elimination {
namespace {

// Or kUnbounded, if it gives up.
Value Eliminated(const Graph& graph, const Problem& problem,
                 std::int64_t memory_mib, int seed, int threads = 1) {
  Value bound = kUnbounded;
  cli::WithThreads(threads, [&] {
    TestBed bed(graph, problem,
                {.threads = threads,
                 .memory_mib = memory_mib,
                 .seed = static_cast<std::uint64_t>(seed)});

    bound = bed.Finish(*bed.Make(kMethod));
    if (bound == kNoAnswer || bound == kUnbounded) return;
    const Verdict verdict = verify(graph, problem, bed.incumbent.best().path);
    EXPECT_EQ(verdict.fault, "");
    EXPECT_EQ(verdict.weight, bound);
  });
  return bound;
}

TEST(Elimination, MatchesBruteForce) {
  for (int seed = 0; seed < Seeds(8000); ++seed) {
    Case c = RandomCase(seed);
    if (c.problem.from && c.problem.from == c.problem.to) continue;
    if (!c.problem.conflicts.empty())
      c = {c.graph, {c.problem.kind, c.problem.from, c.problem.to}};
    if (c.graph.edge_count() == 0 || c.graph.directed()) continue;
    ASSERT_EQ(Eliminated(c.graph, c.problem, 1024, seed),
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
    ASSERT_EQ(Eliminated(grid, problem, 1024, seed),
              searched.length.value_or(kNoAnswer))
        << "seed " << seed;
  }
}

// OEIS A331968 and A357357. These tables have many shards, and long histories.
TEST(ParallelElimination, AgreesAtEveryThreadCount) {
  for (const int threads : {1, 2, 7}) {
    EXPECT_EQ(
        Eliminated(Graph::grid(8, 8), {Kind::kSnake}, 1024, threads, threads),
        41);
    EXPECT_EQ(
        Eliminated(Graph::grid(9, 9), {Kind::kCoil}, 1024, threads, threads),
        50);
  }
}

TEST(SlowElimination, FinishesInShortRunsFromACheckpoint) {
  const Scratch scratch;
  // Each run is a small part of what the proof takes.
  const Options options = {
      .threads = 1, .expansion_limit = 3000, .checkpoint = scratch / "run"};
  Result result;
  int runs = 0;
  for (; result.status != Status::kOptimal && runs < 500; ++runs)
    result = solve(Graph::grid(10, 10), {Kind::kSnake}, options);
  EXPECT_GT(runs, 5);
  EXPECT_EQ(result.length, 63);
  EXPECT_EQ(result.proved_by, "elimination");
}

TEST(Elimination, ResumesInTheMiddleOfALargePass) {
  const Graph grid = Graph::grid(8, 8);
  TestBed bed(grid, {Kind::kSnake});
  std::unique_ptr<Method> method = bed.Make(kMethod);
  method->Begin();
  for (bed.Turn(*method, kMillisecond); method->Synchronize().width > 0;
       bed.Turn(*method, kMillisecond)) {
    const State saved = method->As<Saving>()->Save();
    method = bed.Make(kMethod);
    method->As<Saving>()->Load(saved);
  }
  EXPECT_EQ(method->Synchronize().bound, 41);
  EXPECT_EQ(verify(grid, {Kind::kSnake}, bed.incumbent.best().path).length, 41);
}

TEST(Elimination, ClaimsNothingWhenItGivesUp) {
  EXPECT_EQ(Eliminated(Graph::grid(30, 30), {Kind::kSnake}, 1024, 1),
            kUnbounded);
  EXPECT_EQ(Eliminated(Graph::grid(10, 10), {Kind::kPath, 0, 99}, 1, 1),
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

// Most tries on this grid are too wide.
TEST(Elimination, FindsAnOrderWhateverTheSeed) {
  const Graph grid = Graph::grid(12, 12);
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    TestBed bed(grid, {Kind::kSnake},
                {.threads = 1, .memory_mib = 1000, .seed = seed});
    const auto method = bed.Make(kMethod);
    method->Begin();
    while (!method->As<Saving>()->Save().contains("order")) {
      bed.Turn(*method, kMillisecond);
      ASSERT_GT(method->Synchronize().width, 0) << "seed " << seed;
    }
  }
}

// Without a forecast, the schedule would starve its look for an order.
TEST(Elimination, ForecastsFromItsBestOrderSoFar) {
  const Graph grid = Graph::grid(12, 12);
  TestBed bed(grid, {Kind::kSnake});
  const auto method = bed.Make(kMethod);
  method->Begin();
  bed.Turn(*method, 40 * kMillisecond);
  const std::optional<Forecast> forecast = ReportOf(*method).forecast;
  EXPECT_TRUE(forecast && forecast->doubtful);
}

}  // namespace
}  // namespace bix::elimination
