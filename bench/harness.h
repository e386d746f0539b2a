#ifndef BIX_BENCH_HARNESS_H_
#define BIX_BENCH_HARNESS_H_

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

#include "planned_solve.h"

namespace bix {

// Registers a benchmark that is timed by the wall clock, in milliseconds.
benchmark::internal::Benchmark* Add(
    const std::string& name, const std::function<void(benchmark::State&)>& run);

// Solves once for each iteration, and fails the benchmark unless that proves
// the answer or the options have a limit. Returns the last result.
Result Measure(benchmark::State& state, const Graph& graph,
               const Problem& problem, const Options& options,
               const std::function<void(Plan&)>& adjust = {});

// One for each file of benchmarks.
void AddAblationBenchmarks();
void AddCampaignBenchmarks();
void AddCodeBenchmarks();
void AddCubeBenchmarks();
void AddExtensionBenchmarks();
void AddGraphBenchmarks();
void AddLargeBenchmarks();
void AddOnTimeBenchmarks();
void AddQuestionBenchmarks();
void AddScalingBenchmarks();
void AddWideBenchmarks();

}  // namespace bix

#endif  // BIX_BENCH_HARNESS_H_
