#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix {
namespace {

Weight TargetNear(const Case& c, Random& random) {
  return std::max<Weight>(c.optimum.value_or(0) + random.Below(7) - 3, 0);
}

TEST(ParallelAtLeast, EveryAlgorithmDecides) {
  for (int seed = 0; seed < Seeds(1500); ++seed) {
    const Case c = seed % 5 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    Random random(seed);
    Options options = {.threads = seed % 20 == 0 ? 3 : 1,
                       .at_least = TargetNear(c, random)};
    for (const Algorithm algorithm :
         {Algorithm::kAuto, Algorithm::kBixdfbnb, Algorithm::kXdfbnb,
          Algorithm::kAstar, Algorithm::kXmm}) {
      if (algorithm == Algorithm::kXmm &&
          (Instance(c.graph, c.problem).free_ends() > 0 ||
           !c.problem.conflicts.empty() || c.graph.directed()))
        continue;
      options.algorithm = algorithm;
      ASSERT_TRUE(
          Decides(c, *options.at_least, SolveWith(c.graph, c.problem, options)))
          << "seed " << seed;
    }
  }
}

TEST(ParallelAtLeast, EveryRankDecides) {
  for (int seed = 0; seed < Seeds(150); ++seed) {
    const Case c = seed % 5 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    for (const Weight target : TargetsAround(c, Random(seed))) {
      for (const Result& result :
           SolveOnRanks(2 + seed % 2, c.graph, c.problem, {.at_least = target}))
        ASSERT_TRUE(Decides(c, target, result)) << "seed " << seed;
    }
  }
}

// A narrow grid with weights from 3000 to 3999.
Graph WeightedStrip(Random random) {
  constexpr int kRows = 7;
  constexpr int kColumns = 100;
  std::vector<Edge> edges;
  const auto join = [&](Vertex u, Vertex v) {
    edges.push_back({u, v, 3000 + static_cast<Weight>(random.Below(1000))});
  };
  for (Vertex v = 0; v < kRows * kColumns; ++v) {
    if (v % kColumns > 0) join(v - 1, v);
    if (v >= kColumns) join(v - kColumns, v);
  }
  return Graph::from_weighted_edges(kRows * kColumns, edges);
}

// Only rank 0 eliminates, here on a graph that it has reduced for the target.
TEST(SlowAtLeast, NoRankClaimsMoreThanTheOneThatPruned) {
  const Graph strip = WeightedStrip(Random(1));
  const Weight optimum = solve(strip, {Kind::kCycle}).weight.value_or(0);
  for (Weight target = optimum + 350; target <= optimum + 1100; target += 250) {
    for (const Result& result :
         SolveOnRanks(2, strip, {Kind::kCycle}, {.at_least = target}))
      EXPECT_GE(result.upper_bound, optimum) << target;
  }
}

// Work that was closed for one target is not closed for a lower one.
TEST(AtLeast, ACheckpointServesAnyOtherTarget) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(400); ++seed) {
    const Case c = seed % 5 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    Random random(seed);
    Options options = {
        .algorithm = seed % 3 == 0 ? Algorithm::kAstar : Algorithm::kBixdfbnb,
        .threads = 1,
        .checkpoint = scratch / std::to_string(seed)};
    for (int run = 0; run < 4; ++run) {
      options.at_least = TargetNear(c, random) + 2;
      options.expansion_limit = random.Below(30);
      ASSERT_TRUE(Brackets(c, solve(c.graph, c.problem, options)))
          << "seed " << seed;
    }
    options.at_least = options.expansion_limit = std::nullopt;
    ASSERT_TRUE(Proves(c, solve(c.graph, c.problem, options)))
        << "seed " << seed;
  }
}

TEST(AtLeast, PrunesFromTheStartAndKeepsItsWorkForTheSameTarget) {
  const Scratch scratch;
  const Graph cube = Graph::cube(6);
  Options options = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
  const std::int64_t proof = solve(cube, {Kind::kSnake}, options).expansions;
  options.at_least = 29;
  const std::int64_t whole = solve(cube, {Kind::kSnake}, options).expansions;
  EXPECT_LT(whole, proof / 2);
  options.checkpoint = scratch / "run";
  options.expansion_limit = whole / 2 + 1;
  EXPECT_EQ(solve(cube, {Kind::kSnake}, options).stop_reason,
            StopReason::kExpansionLimit);
  EXPECT_EQ(solve(cube, {Kind::kSnake}, options).upper_bound, 28);
}

}  // namespace
}  // namespace bix
