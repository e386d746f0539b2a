#include "harness.h"

#include <sys/resource.h>

#include <iostream>

#include "bix/error.h"
#include "tuned_numbers.h"

namespace bix {

benchmark::internal::Benchmark* Add(
    const std::string& name,
    const std::function<void(benchmark::State&)>& run) {
  return benchmark::RegisterBenchmark(name.c_str(), run)
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

Result Measure(benchmark::State& state, const Graph& graph,
               const Problem& problem, const Options& options,
               const std::function<void(Plan&)>& adjust) {
  Result result;
  while (state.KeepRunning())
    result = SolveWith(graph, problem, options, adjust);
  if (result.status != Status::kOptimal && !options.time_limit &&
      !options.expansion_limit && result.stop_reason != StopReason::kDecided) {
    state.SkipWithError("not proved");
  }
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["length"] = static_cast<double>(result.length.value_or(0));
  state.counters["bound"] = static_cast<double>(result.upper_bound.value_or(0));
  state.counters["expansions"] = static_cast<double>(result.expansions);
  // Of the whole process so far, so it needs a run of this benchmark alone.
  state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
  return result;
}

}  // namespace bix

int main(int argc, char** argv) {
  bix::AddCubeBenchmarks();
  bix::AddExtensionBenchmarks();
  bix::AddGraphBenchmarks();
  bix::AddScalingBenchmarks();
  bix::AddWideBenchmarks();
  bix::AddCodeBenchmarks();
  bix::AddCampaignBenchmarks();
  bix::AddOnTimeBenchmarks();
  bix::AddQuestionBenchmarks();
  bix::AddLargeBenchmarks();
  bix::AddAblationBenchmarks();
  // Those under "long/" take a minute or more each, so they run only if named.
  benchmark::SetBenchmarkFilter("-^long/");
  benchmark::Initialize(&argc, argv);
  // What is left sets tuned numbers, each as NAME=VALUE.
  try {
    for (int i = 1; i < argc; ++i) bix::Tune(argv[i]);
  } catch (const bix::InputError& error) {
    std::cerr << "bix-bench: " << error.what() << '\n';
    return 2;
  }
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
