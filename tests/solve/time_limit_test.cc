// No solve here could ever end by itself, so one that overlooked its limit
// would hang. How soon after the limit they end is for the benchmarks.
#include "support/cases.h"
#include "support/ranks.h"

namespace bix {
namespace {

constexpr double kLimit = 0.05;

void ExpectStoppedByTheClock(const Result& result) {
  EXPECT_EQ(result.stop_reason, StopReason::kTimeLimit);
  EXPECT_GE(result.seconds, kLimit);
  EXPECT_LT(result.length, result.upper_bound);
}

TEST(ParallelTimeLimit, StopsEveryAlgorithm) {
  const Graph cube = Graph::cube(8);
  for (const Algorithm algorithm :
       {Algorithm::kAuto, Algorithm::kBixdfbnb, Algorithm::kXdfbnb,
        Algorithm::kAstar, Algorithm::kXmm, Algorithm::kSubcubes}) {
    for (const int threads : {1, 3}) {
      ExpectStoppedByTheClock(SolveWith(
          cube, {Kind::kSnake, 0, 3},
          {.algorithm = algorithm, .threads = threads, .time_limit = kLimit}));
    }
  }
}

TEST(ParallelTimeLimit, StopsEveryRankOnAWideGraph) {
  const Options options = {.time_limit = kLimit};
  const std::vector<Result> results =
      SolveOnRanks(3, Graph::grid(40, 40), {Kind::kSnake}, options);
  for (const Result& result : results)
    EXPECT_EQ(result.stop_reason, StopReason::kTimeLimit);
  ExpectStoppedByTheClock(std::ranges::max(results, {}, &Result::seconds));
}

TEST(TimeLimit, OfZeroGivesWhatIsKnownBeforeAnySearch) {
  const Result result =
      solve(Graph::cube(10), {Kind::kSnake}, {.time_limit = 0});
  EXPECT_EQ(result.stop_reason, StopReason::kTimeLimit);
  EXPECT_EQ(result.status, Status::kFeasible);
  EXPECT_EQ(result.expansions + result.steps, 0);
}

}  // namespace
}  // namespace bix
