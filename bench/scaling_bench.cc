// Speedup against thread count, and its projection to more cores than are here.
#include <atomic>
#include <chrono>
#include <ctime>
#include <thread>

#include "base/stopwatch.h"
#include "base/task_group.h"
#include "base/text.h"
#include "cli/host.h"
#include "harness.h"

namespace bix {
namespace {

struct Workload {
  std::string name;
  Graph graph;
  Problem problem;
  Algorithm algorithm;
  std::optional<Weight> at_least = {};
};

// Those that name the search would otherwise be proved by another method.
std::vector<Workload> Workloads() {
  return {
      {"coil7", Graph::cube(7), {Kind::kCoil}, Algorithm::kBixdfbnb},
      {"snake7", Graph::cube(7), {Kind::kSnake}, Algorithm::kBixdfbnb},
      {"subcubes", Graph::cube(8), {Kind::kCoil}, Algorithm::kAuto, 108},
      {"elimination", Graph::grid(11, 11), {Kind::kSnake}, Algorithm::kAuto},
      {"grid_coil", Graph::grid(10, 10), {Kind::kCoil}, Algorithm::kBixdfbnb},
      {"grid_snake", Graph::grid(9, 9), {Kind::kSnake}, Algorithm::kBixdfbnb},
      {"maze",
       random_maze(17, 17, 2, 1),
       {Kind::kPath, 0, 288},
       Algorithm::kBixdfbnb}};
}

// Seconds to move one cache line between two cores.
double CacheLineTransfer() {
  constexpr int kTransfers = 400'000;
  std::atomic<int> turn = 0;
  const auto play = [&](int first) {
    for (int i = first; i < kTransfers; i += 2) {
      while (turn != i) {
      }
      turn = i + 1;
    }
  };
  const Stopwatch stopwatch;
  std::thread other(play, 1);
  play(0);
  other.join();
  return stopwatch.seconds() / kTransfers;
}

// Seconds from spawning a task until a thread that was asleep starts it. The
// spawner yields, since with so few cores the other may be woken on its own.
double WakeUp() {
  constexpr int kTrials = 100;
  double total = 0;
  cli::WithThreads(2, [&] {
    for (int i = 0; i < kTrials; ++i) {
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
      std::atomic<bool> started = false;
      const Stopwatch stopwatch;
      TaskGroup::Run([&](TaskGroup& group) {
        group.Spawn([&] {
          total += stopwatch.seconds();
          started = true;
        });
        while (!started) std::this_thread::yield();
      });
    }
  });
  return total / kTrials;
}

// The model is in docs/benchmarks.md.
void Project(benchmark::State& state, const Workload& work) {
  constexpr int kThreads = 64;
  // The longest that a busy searcher goes without looking for idle threads.
  constexpr double kSlice = 50e-6;
  // The schedule has this many short rounds, and then ones of this length.
  constexpr double kShortRounds = 5;
  constexpr double kRound = 0.1;
  if (default_threads() < 2)
    return state.SkipWithError("skipped: needs two cores");
  const double transfer = CacheLineTransfer();
  const double link = kSlice + WakeUp();
  const std::clock_t start = std::clock();
  const Result result =
      Measure(state, work.graph, work.problem,
              {.algorithm = work.algorithm, .threads = kThreads});
  const double total =
      static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

  const Parallelism& counts = result.parallelism;
  const auto writes = static_cast<double>(counts.shared_writes);
  // Each round also starts its threads, and stops them.
  const double chain =
      counts.serial_seconds / static_cast<double>(counts.rounds) +
      link * static_cast<double>(counts.longest_chain + 2);
  state.counters["work_s"] = total;
  state.counters["rounds"] = static_cast<double>(counts.rounds);
  state.counters["serial_ms"] = 1000 * counts.serial_seconds;
  state.counters["links"] = static_cast<double>(counts.longest_chain);
  state.counters["link_us"] = 1e6 * link;
  state.counters["chain_ms"] = 1000 * chain;
  state.counters["transfer_ns"] = 1e9 * transfer;
  state.counters["shared_writes"] = writes;
  for (const int cores : {16, 64, 256}) {
    const double rounds = kShortRounds + total / cores / kRound;
    const double queueing =
        transfer * writes * std::max(1.0, 1.0 * cores / kThreads);
    state.counters[Cat("projected_", cores)] =
        total / (total / cores + rounds * chain + queueing);
  }
}

}  // namespace

void AddScalingBenchmarks() {
  for (const Workload& work : Workloads()) {
    auto* sweep = Add("scaling/" + work.name, [=](benchmark::State& state) {
      Measure(state, work.graph, work.problem,
              {.algorithm = work.algorithm,
               .threads = static_cast<int>(state.range(0)),
               .at_least = work.at_least});
    });
    sweep->ArgName("threads")->RangeMultiplier(2)->Range(1, default_threads());
    if (default_threads() < 64) sweep->Arg(64);
    if (work.graph.dimension() != 7) continue;
    Add("projection/" + work.name, [=](auto& state) {
      Project(state, work);
    })->Iterations(1);
  }
}

}  // namespace bix
