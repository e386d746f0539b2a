// Speedup against thread count, for each method: on the real clock up to the
// machine's cores, and beyond them on an emulated one.
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <thread>

#include "base/stopwatch.h"
#include "base/text.h"
#include "cli/host.h"
#include "cli/sweep_report.h"
#include "emulated_clock.h"
#include "examples/uncrossed.h"
#include "harness.h"
#include "instances.h"
#include "local_ranks.h"
#include "shapes.h"

namespace bix {
namespace {

struct ScalingWork {
  std::string name;
  std::string graph;
  Problem problem;
  Options options = {};
  // If `graph` is only a title.
  Graph (*make)() = nullptr;
};

std::vector<ScalingWork> ScalingWorks() {
  const std::string instances = InstancesFolder();
  return {{"search", "cube:7", {Kind::kSnake}, {Algorithm::kBixdfbnb}},
          {"extension",
           "knight:7x7",
           {Kind::kPath},
           {.extension =
                [] {
                  return std::make_unique<Uncrossed>(Graph::knight(7, 7), 7);
                }}},
          {"codes", "cube:8", {.kind = Kind::kSnake, .spread = 3}},
          {"dense", instances + "/networks/usair.edges", {Kind::kSnake}},
          {"subcubes", "cube:8", {Kind::kCoil}, {.at_least = 106}},
          {"census",
           "cube:9",
           {Kind::kCoil},
           {.algorithm = Algorithm::kCensus, .at_least = 218}},
          {"elimination", "grid:14x14", {Kind::kSnake}},
          {"elimination_long", "grid:15x15", {Kind::kSnake}},
          {"relaxation", instances + "/networks/662bus.edges", {Kind::kSnake}},
          {"relaxation_long",
           "random180",
           {Kind::kSnake},
           {},
           [] { return RandomGraph(180, 360, 1); }},
          {"crystal_steps",
           "cube:13",
           {Kind::kSnake},
           {.step_limit = 1'200'000'000}},
          {"crystal_length",
           "cube:12",
           {Kind::kSnake},
           {.time_limit = 60, .at_least = 1462}}};
}

// Threads beyond the cores get the emulated clock.
template <class Function>
auto OnAClockFor(int threads, Function function) {
  std::optional<EmulatedClock> clock;
  if (threads > default_threads()) clock.emplace();
  return function();
}

// A variable of the environment that holds JSON.
template <class Value>
Value Setting(const char* name, const Value& otherwise) {
  const char* const text = std::getenv(name);
  return text == nullptr ? otherwise : nlohmann::json::parse(text).get<Value>();
}

std::set<int> UsualThreadCounts() {
  std::set<int> counts = {default_threads(), 16, 64};
  for (int threads = 1; threads < default_threads(); threads *= 2)
    counts.insert(threads);
  return counts;
}

// As `bix scaling` does. The counters are of the highest count.
void MeasureScaling(benchmark::State& state, const ScalingWork& work) {
  if (work.graph.find('/') != std::string::npos &&
      !std::filesystem::exists(work.graph))
    return state.SkipWithError("skipped: no data");
  const Graph graph =
      work.make != nullptr ? work.make() : load_graph(work.graph).graph;
  Options options = work.options;
  options.memory_mib = default_memory_mib();
  options.seed = Setting("BIX_SEED", options.seed);
  const cli::Runs runs = cli::RunSweep(
      options, Setting("BIX_THREADS", UsualThreadCounts()),
      Setting("BIX_REPEATS", cli::kUsualRepeats), [&](const Options& each) {
        return OnAClockFor(each.threads, [&] {
          Result result;
          cli::WithThreads(each.threads,
                           [&] { result = solve(graph, work.problem, each); });
          return result;
        });
      });
  const cli::Sweep sweep(runs, default_threads(), options.at_least);
  const cli::Sweep::Row& last = sweep.rows.back();
  while (state.KeepRunning()) state.SetIterationTime(last.seconds);
  state.counters["speedup"] = last.speedup;
  state.counters["busy"] = last.busy;
  state.SetLabel(last.above_cores ? "emulated" : "real");
  std::cerr << cli::SweepTable(graph, sweep);
  if (const char* const folder = std::getenv("BIX_PLOTS")) {
    const std::string title =
        Cat(work.name, ": ", to_string(work.problem.kind), " ",
            std::filesystem::path(work.graph).stem().string());
    replace_file(Cat(folder, "/speedup-", work.name, ".svg"),
                 cli::SweepSvg(title, sweep, "emulated"));
  }
}

double SpinSeconds(int threads, double serial_share) {
  constexpr double kSteps = 2e9;
  const auto spin = [](double steps) {
    // Each step waits for the last, so its speed does not depend on the other
    // core.
    std::uint64_t chain = 1;
    for (auto left = static_cast<std::int64_t>(steps); left > 0; --left)
      chain = chain * chain + 1;
    benchmark::DoNotOptimize(chain);
  };
  const Stopwatch stopwatch;
  spin(kSteps * serial_share);
  std::vector<std::jthread> spinners(threads);
  for (std::jthread& spinner : spinners)
    spinner = std::jthread(spin, kSteps * (1 - serial_share) / threads);
  spinners.clear();
  return stopwatch.seconds();
}

// The clock, on a program whose speedup is known.
void CheckAgainstAmdahl(benchmark::State& state) {
  constexpr double kTolerance = 0.25;
  const auto threads = static_cast<int>(state.range(0));
  const double serial_share = static_cast<double>(state.range(1)) / 100;
  const double alone = SpinSeconds(1, serial_share);
  const double seconds =
      OnAClockFor(threads, [&] { return SpinSeconds(threads, serial_share); });
  while (state.KeepRunning()) state.SetIterationTime(seconds);
  const double law = 1 / (serial_share + (1 - serial_share) / threads);
  state.counters["speedup"] = alone / seconds;
  state.counters["law"] = law;
  if (std::abs(alone / seconds / law - 1) > kTolerance)
    state.SkipWithError("the clock is off: is the machine busy?");
}

// Ranks that are threads, each with answers, crystals and search to share.
void MeasureMeetings(benchmark::State& state) {
  const auto ranks = static_cast<int>(state.range(0));
  const Graph cube = Graph::cube(11);
  std::atomic<std::int64_t> meetings = 0;
  Traffic traffic;
  while (state.KeepRunning()) {
    traffic = OnRanks(ranks, [&](Cluster& cluster) {
      const Result result =
          solve(cube, {Kind::kSnake},
                {.threads = 1,
                 .step_limit = 2'000'000 * std::int64_t{ranks},
                 .cluster = &cluster});
      meetings = result.parallelism.rounds + 1;
    });
  }
  state.counters["messages"] =
      static_cast<double>(traffic.messages) / static_cast<double>(meetings);
  state.counters["bytes"] =
      static_cast<double>(traffic.bytes) / static_cast<double>(meetings);
}

benchmark::internal::Benchmark* AddSelfTimed(
    const std::string& name,
    const std::function<void(benchmark::State&)>& run) {
  return benchmark::RegisterBenchmark(name.c_str(), run)
      ->UseManualTime()
      ->Iterations(1)
      ->Unit(benchmark::kMillisecond);
}

}  // namespace

void AddScalingBenchmarks() {
  for (const ScalingWork& work : ScalingWorks()) {
    AddSelfTimed("long/scaling/" + work.name, [work](benchmark::State& state) {
      MeasureScaling(state, work);
    });
  }
  AddSelfTimed("amdahl", CheckAgainstAmdahl)
      ->ArgNames({"threads", "serial_percent"})
      ->ArgsProduct({{16, 64}, {0, 2, 10}});
  Add("meetings", MeasureMeetings)
      ->ArgName("ranks")
      ->RangeMultiplier(4)
      ->Range(4, 64)
      ->Iterations(1);
}

}  // namespace bix
