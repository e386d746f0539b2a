// Threads, ranks, callbacks and stopping.
#include <sys/wait.h>
#include <unistd.h>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <fstream>
#include <future>
#include <latch>
#include <set>
#include <thread>

#include "base/control_groups.h"
#include "base/task_group.h"
#include "cli/host.h"
#include "methods/branch_and_cut/method.h"
#include "portfolio/turn.h"
#include "solve/peers.h"
#include "solve/progress.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/kernels.h"
#include "support/ranks.h"
#include "support/test_bed.h"

namespace bix {
namespace {

using CubesByKernel = KernelTest;
INSTANTIATE_TEST_SUITE_P(Parallel, CubesByKernel, EveryKernel(), NameOfKernel);

// OEIS A099155 and A000937.
TEST_P(CubesByKernel, HavePublishedValuesAtEveryThreadCount) {
  const Kernel kernel = GetParam();
  const std::vector<std::optional<std::int64_t>> snakes = {1, 2, 4, 7, 13, 26};
  const std::vector<std::optional<std::int64_t>> coils = {std::nullopt, 4, 6, 8,
                                                          14,           26};
  for (const int threads : {1, 2, 3, 4, 8, 16}) {
    for (int dimension = 1; dimension <= 6; ++dimension) {
      for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
        const Algorithm algorithm =
            kernel == Kernel::kAvx2 ? Algorithm::kAuto : Algorithm::kBixdfbnb;
        const Result result = SolveWith(
            Graph::cube(dimension), {kind},
            {.algorithm = algorithm, .kernel = kernel, .threads = threads});
        EXPECT_EQ(result.length,
                  (kind == Kind::kSnake ? snakes : coils)[dimension - 1]);
        EXPECT_EQ(result.upper_bound, result.length);
        EXPECT_EQ(result.threads, threads);
      }
    }
  }
}

// With the optimum known and no state table, the tree does not depend on
// timing.
TEST(ParallelSplitting, NeitherLosesNorRepeatsANode) {
  for (const Graph& graph : {Graph::cube(6), Graph::grid(6, 6)}) {
    Options options = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
    const auto no_table = [](Plan& plan) { plan.rules.state_table = false; };
    options.start = solve(graph, {Kind::kSnake}, options).path;
    const std::int64_t alone =
        SolveWith(graph, {Kind::kSnake}, options, no_table).expansions;
    for (const int threads : {2, 5, 16, 64}) {
      options.threads = threads;
      // On a busy machine, one thread may finish before another starts.
      constexpr int kMostTries = 50;
      Result result;
      for (int tries = 0;
           tries < kMostTries && result.parallelism.handovers == 0; ++tries)
        result = SolveWith(graph, {Kind::kSnake}, options, no_table);
      EXPECT_GT(result.parallelism.handovers, 0);
      // A pair that changes hands has its bound worked out afresh, and a forced
      // move off cubes had only inherited one.
      EXPECT_LE(result.expansions, alone);
      EXPECT_GE(result.expansions,
                graph.dimension() > 0 ? alone : alone * 9 / 10);
    }
  }
}

TEST(ParallelSolves, TwoRunAtOnce) {
  const auto run = [](const Graph& graph, Kind kind) {
    return solve(graph, {kind}).length;
  };
  for (int repeat = 0; repeat < 5; ++repeat) {
    auto snake =
        std::async(std::launch::async, run, Graph::cube(6), Kind::kSnake);
    auto coil =
        std::async(std::launch::async, run, Graph::grid(7, 7), Kind::kCoil);
    EXPECT_EQ(snake.get(), 26);
    EXPECT_EQ(coil.get(), 32);
  }
}

TEST(ParallelSolves, StayWithinTheCallersArena) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                  8);
  for (const int size : {1, 3}) {
    tbb::task_arena(size).execute([&] {
      EXPECT_EQ(solve(Graph::cube(6), {Kind::kSnake}, {.threads = 8}).threads,
                size);
      EXPECT_EQ(solve(Graph::cube(6), {Kind::kSnake}).threads,
                std::min(size, CpuQuota().value_or(size)));
    });
  }
}

TEST(ParallelCallbacks, ReportOnTheCallersThreadAndCanStop) {
  const Graph cube = Graph::cube(9);
  std::atomic<bool> stop = false;
  std::int64_t best = 0;
  Weight bound = kUnbounded;
  Options options = {.threads = 2, .stop = &stop};
  options.on_progress =
      [&, caller = std::this_thread::get_id()](const Progress& progress) {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        EXPECT_GE(progress.result.length, best);
        EXPECT_LE(progress.result.upper_bound, bound);
        best = progress.result.length.value_or(-1);
        bound = progress.result.upper_bound.value_or(-1);
        EXPECT_FALSE(progress.methods.empty());
        EXPECT_EQ(progress.result.proved_by, std::nullopt);
        stop = progress.proof_out_of_reach;
      };
  const Result result = solve(cube, {Kind::kSnake}, options);
  EXPECT_EQ(result.stop_reason, StopReason::kInterrupted);
  EXPECT_EQ(result.status, Status::kFeasible);
  EXPECT_GE(result.upper_bound, 191);
}

TEST(ParallelCallbacks, AnExceptionComesBackToTheCaller) {
  Options options = {.threads = 4};
  options.on_progress = [](const Progress& progress) {
    if (progress.result.expansions > 1000) throw std::domain_error("enough");
  };
  EXPECT_THROW(SolveWith(Graph::cube(8), {Kind::kCoil}, options),
               std::domain_error);
}

// The round has no limit, so only the error can end it.
TEST(ParallelRound, AnErrorInOneThreadStopsThemAll) {
  const Graph cube = Graph::cube(8);
  const Problem problem = {Kind::kCoil};
  const Instance instance(cube, problem);
  const Incumbent incumbent(instance);
  Round round({}, incumbent);
  std::atomic<int> running = 0;
  const auto work = [&](int lane) {
    if (lane == 2) throw std::bad_alloc();
    ++running;
    while (!round.Over(0)) std::this_thread::yield();
    --running;
    return Work{};
  };
  cli::WithThreads(4, [&] {
    EXPECT_THROW((Turn{round, 4}.OnEachThread(work)), std::bad_alloc);
  });
  EXPECT_EQ(running, 0);
}

TEST(ParallelRanks, AllProveTheOptimumAcrossStopsAndSizes) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(90); ++seed) {
    const Case c = seed % 2 == 0 ? RandomCase(seed) : RandomCubeCase(seed);
    Options options = {.expansion_limit = 20 + seed,
                       .checkpoint = scratch / std::to_string(seed)};
    for (const Weight target : TargetsAround(c, Random(seed))) {
      options.at_least = target;
      for (const Result& result : SolveOnRanks(2, c.graph, c.problem, options))
        ASSERT_TRUE(Brackets(c, result)) << "seed " << seed;
    }
    options.at_least.reset();
    std::vector<Result> results;
    for (int run = 0;
         results.empty() || results[0].stop_reason != StopReason::kFinished;
         ++run) {
      results = SolveOnRanks(1 + (seed + run) % 5, c.graph, c.problem, options);
      for (const Result& result : results)
        ASSERT_TRUE(Brackets(c, result)) << "seed " << seed;
    }
    for (const Result& result : results)
      ASSERT_TRUE(Proves(c, result)) << "seed " << seed;
  }
}

TEST(ParallelRanks, ShareTheWorkWithoutLosingOrRepeatingAny) {
  const Graph cube = Graph::cube(6);
  Options options = {
      .algorithm = Algorithm::kBixdfbnb, .symmetry = false, .threads = 1};
  options.start = solve(cube, {Kind::kCoil}).path;
  const Problem problem = {Kind::kCoil, 0};
  const Result alone = solve(cube, problem, options);
  for (const Result& result : SolveOnRanks(3, cube, problem, options)) {
    EXPECT_EQ(result.expansions, alone.expansions);
    EXPECT_EQ(result.threads, 3);
    // A rank that never had work would not have touched its queue.
    EXPECT_GT(result.parallelism.shared_writes, 1);
  }
}

TEST(ParallelRanks, AllHearOfWhatOneHasPruned) {
  const Graph grid = Graph::grid(3, 3);
  const Problem problem;
  const Instance instance(grid, problem);
  OnRanks(3, [&](Cluster& cluster) {
    Incumbent incumbent(instance);
    Standing own = {.statuses = {{.bound = kNoAnswer}},
                    .efforts = {0},
                    .busy_seconds = {0}};
    if (cluster.rank() == 1) own.statuses[0].pruned_up_to = 7;
    EXPECT_EQ(Peers(&cluster).Meet(own, incumbent, {}).statuses[0].pruned_up_to,
              7);
  });
}

TEST(ParallelRanks, AMeetingsTrafficIsLinearInTheirNumber) {
  const Graph cube = Graph::cube(10);
  const auto traffic = [&](int size) {
    return OnRanks(size, [&](Cluster& cluster) {
      solve(cube, {Kind::kSnake},
            {.threads = 1, .time_limit = 0, .cluster = &cluster});
    });
  };
  const Traffic few = traffic(3);
  const Traffic many = traffic(21);
  EXPECT_EQ(many.messages, 10 * few.messages);
  EXPECT_LT(many.bytes, 11 * few.bytes);
}

// Whether all the other threads of this process are asleep.
bool OthersSleep() {
  int awake = 0;
  for (const auto& task :
       std::filesystem::directory_iterator("/proc/self/task")) {
    std::string line;
    std::getline(std::ifstream(task.path() / "stat"), line);
    awake += line.find(") S ") == std::string::npos ? 1 : 0;
  }
  return awake == 1;
}

// The parent's workers are not there in the child.
TEST(Fork, AChildWorksOnAllTheThreadsThatItReports) {
  const Options options = {.algorithm = Algorithm::kBixdfbnb, .at_least = 27};
  if (solve(Graph::cube(6), {Kind::kSnake}, options).threads < 2)
    GTEST_SKIP() << "there is one core";
  // AddressSanitizer's allocator may be locked by a worker that is awake.
  while (!OthersSleep()) std::this_thread::yield();
  const pid_t child = fork();
  if (child == 0) {
    std::latch both(2);
    std::thread::id other;
    TaskGroup::Run([&](TaskGroup& group) {
      group.Spawn([&] {
        other = std::this_thread::get_id();
        both.count_down();
      });
      both.arrive_and_wait();
    });
    const Result result = solve(Graph::cube(6), {Kind::kSnake}, options);
    _exit(other != std::this_thread::get_id() && result.threads > 1 &&
                  result.upper_bound == 26
              ? 0
              : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
}

TEST(Progress, HasNoEstimateWhileTheRelaxationIsAtItsRoot) {
  const Graph graph = Graph::knight(12, 12);
  TestBed bed(graph, {Kind::kSnake});
  Methods methods;
  methods.push_back(bed.Make(branch_and_cut::kMethod));
  methods[0]->Begin();
  bed.Turn(*methods[0], 1);
  Progress progress = {.result = {.seconds = 1}};
  DescribeWork(methods,
               {.statuses = {ReportOf(*methods[0])}, .efforts = {kSecond}},
               Schedule(methods, 1, bed.options), progress);
  EXPECT_EQ(progress.methods.size(), 1U);
  EXPECT_FALSE(progress.share_done || progress.seconds_left);
}

}  // namespace
}  // namespace bix
