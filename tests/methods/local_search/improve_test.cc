#include "methods/local_search/improve.h"

#include "methods/local_search/large_neighbourhood.h"
#include "support/cases.h"

namespace bix::local_search {
namespace {

// Checks every answer that the job offers.
void RunFor(Effort effort, Job job, const Instance& instance,
            const Incumbent& incumbent) {
  for (Value seen = kNoAnswer; effort > 0 && job.Resume();
       effort -= job.effort()) {
    if (std::exchange(seen, incumbent.value()) == incumbent.value()) continue;
    const Verdict verdict =
        verify(instance.graph(), instance.problem(), incumbent.best().path);
    ASSERT_EQ(verdict.fault, "");
    ASSERT_EQ(verdict.weight, incumbent.value());
  }
}

TEST(Improve, OffersOnlyValidAnswersAndUsuallyTheBest) {
  int cases = 0;
  int optimal = 0;
  for (int seed = 0; seed < Seeds(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 5 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    const Instance instance(c.graph, c.problem);
    if (instance.has_conflicts() && instance.induced()) continue;
    Incumbent incumbent(instance);
    RunFor(2 * kMillisecond, Improve(instance, Random(seed), incumbent),
           instance, incumbent);
    cases += c.optimum > 0 ? 1 : 0;
    optimal += c.optimum > 0 && incumbent.value() == c.optimum ? 1 : 0;
  }
  EXPECT_GT(optimal, cases * 3 / 4);
}

TEST(Improve, LargeNeighbourhoodsFillAGridFromAShortestPath) {
  const Graph grid = Graph::grid(20, 20);
  const Problem problem = {Kind::kPath, 0, 399};
  const Instance instance(grid, problem);
  Incumbent incumbent(instance);
  RunFor(200 * kMillisecond,
         SearchLargeNeighbourhoods(instance, Random(1), incumbent), instance,
         incumbent);
  EXPECT_GE(incumbent.value(), 380);
}

TEST(SlowImprove, OneThreadRepeatsExactly) {
  for (const auto& [graph, kind] :
       {std::pair(Graph::cube(9), Kind::kSnake),
        std::pair(Graph::cube(8), Kind::kCoil),
        std::pair(random_grid(25, 25, 10, 1), Kind::kPath)}) {
    Options options = {.threads = 1, .seed = 5, .step_limit = 1'200'000};
    if (kind == Kind::kPath) options.step_limit = 200'000;
    const Result first = solve(graph, {kind}, options);
    const Result again = solve(graph, {kind}, options);
    EXPECT_EQ(first.stop_reason, StopReason::kStepLimit);
    EXPECT_EQ(first.path, again.path);
    EXPECT_EQ(first.expansions, again.expansions);
    EXPECT_EQ(first.steps, again.steps);
  }
}

TEST(Improve, AStartIsKeptAsItIs) {
  const std::vector<Vertex> start = {7, 3, 2, 0, 4};
  EXPECT_EQ(solve(Graph::cube(3), {Kind::kSnake}, {.start = start}).path,
            start);
}

TEST(Improve, TheHighestStepLimitIsNoLimit) {
  const Options options = {
      .threads = 1, .step_limit = std::numeric_limits<std::int64_t>::max()};
  EXPECT_EQ(solve(Graph::grid(7, 7), {Kind::kSnake}, options).status,
            Status::kOptimal);
}

TEST(Improve, ALongestSimplePathOrCycleOfACubeComesAtOnce) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Graph cube = Graph::cube(2 + trial % 10);
    Problem problem = {trial % 4 == 0 ? Kind::kCycle : Kind::kPath};
    if (random.Chance(0.8)) problem.from = random.Below(cube.vertex_count());
    if (random.Chance(0.8) && problem.kind == Kind::kPath)
      problem.to = random.Below(cube.vertex_count());
    EXPECT_EQ(solve(cube, problem, {.threads = 1, .expansion_limit = 1}).status,
              Status::kOptimal)
        << "trial " << trial;
  }
}

}  // namespace
}  // namespace bix::local_search
