#include <gtest/gtest.h>

#include "methods/strong_components/method.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix::strong_components {
namespace {

// Arcs go forwards, but for a few that close short cycles.
Graph NearlyAcyclic(int count, int arcs, int reach_back, Random& random) {
  std::vector<Edge> list(arcs);
  for (Edge& arc : list) {
    const Vertex u = random.Below(count);
    const bool back = reach_back > 0 && random.Chance(0.2);
    arc = {u,
           back ? u - u % reach_back : std::min(u + random.Below(6), count - 1),
           random.Below(5)};
  }
  return Graph::from_weighted_arcs(count, list);
}

TEST(Components, MatchBruteForce) {
  for (int seed = 0; seed < Seeds(1500); ++seed) {
    Random random(seed);
    Problem problem;
    if (random.Chance(0.5)) problem.from = random.Below(14);
    if (random.Chance(0.5)) problem.to = random.Below(14);
    const Case c(NearlyAcyclic(14, 30, seed % 6, random), problem);
    TestBed bed(c.graph, c.problem);
    ASSERT_EQ(bed.Finish(*bed.Make(kMethod)), c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
    ASSERT_EQ(bed.incumbent.value(), c.optimum.value_or(kNoAnswer));
    ASSERT_EQ(verify(c.graph, c.problem, bed.incumbent.best().path).valid,
              c.optimum.has_value());
  }
}

TEST(Components, GiveUpWithoutABoundOnOneWithTooManyWays) {
  std::vector<Edge> arcs;
  for (Vertex u = 0; u < 20; ++u) {
    for (Vertex v = 0; v < 20; ++v) arcs.push_back({u, v});
  }
  const Graph graph = Graph::from_arcs(20, arcs);
  TestBed bed(graph, {});
  EXPECT_EQ(bed.Finish(*bed.Make(kMethod)), kUnbounded);
}

TEST(SlowComponents, TakeEffortInProportionToTheArcs) {
  Random random(1);
  for (const int reach_back : {0, 4}) {
    const Graph graph = NearlyAcyclic(50'000, 200'000, reach_back, random);
    TestBed bed(graph, {});
    const auto method = bed.Make(kMethod);
    method->Begin();
    EXPECT_LT(bed.Turn(*method, kUnbounded).effort, 100 * graph.edge_count());
    EXPECT_EQ(method->Synchronize().bound, bed.incumbent.value());
  }
}

TEST(Directed, AnAcyclicGraphHasNoCycleWithoutASearch) {
  Random random(1);
  const Result result =
      solve(NearlyAcyclic(1000, 4000, 0, random), {Kind::kCycle});
  EXPECT_EQ(result.status, Status::kInfeasible);
  EXPECT_EQ(result.expansions, 0);
}

TEST(Directed, ACycleCanNeedThreeArcsAndASnakeNoChordInEitherDirection) {
  const Graph pair = Graph::from_arcs(2, {{0, 1}, {1, 0}});
  EXPECT_EQ(solve(pair, {.kind = Kind::kCycle, .two_cycles = false}).status,
            Status::kInfeasible);
  EXPECT_EQ(solve(pair, {Kind::kSnake}).length, 1);
  const Graph ring = Graph::from_arcs(3, {{0, 1}, {1, 2}, {2, 0}});
  EXPECT_EQ(solve(ring, {Kind::kSnake}).length, 1);
  EXPECT_EQ(solve(ring, {Kind::kCoil}).length, 3);
  EXPECT_EQ(verify(ring, {}, std::vector{1, 0}).fault,
            "step 1 (1 to 0): the arc goes the other way");
}

}  // namespace
}  // namespace bix::strong_components
