#include <iostream>
#include <set>

#include "cli/commands.h"
#include "cli/input.h"
#include "cli/outputs.h"
#include "cli/report.h"
#include "cli/sweep.h"

namespace bix::cli {
namespace {

using Results = std::map<int, std::vector<Result>>;

std::set<int> ThreadCounts(const Arguments& arguments, int cores) {
  std::set<int> counts(arguments.thread_counts.begin(),
                       arguments.thread_counts.end());
  if (!counts.empty()) return counts;
  for (int threads = 1; threads < cores; threads *= 2) counts.insert(threads);
  counts.insert(cores);
  return counts;
}

// Each repeat goes through all the counts, so that a slow spell of the machine
// falls on all alike. An interrupt leaves the runs that were complete.
Results Measure(const Arguments& arguments, const Input& input,
                const std::set<int>& counts) {
  Options options = OptionsFor(arguments, input.graph());
  options.stop = CatchInterrupts();
  Results results;
  const auto run = [&](int threads) {
    Result result;
    options.threads = threads;
    WithThreads(threads,
                [&] { result = solve(input.graph(), input.problem, options); });
    return result;
  };
  for (int repeat = 0; repeat < arguments.repeats; ++repeat) {
    // The time to reach a target is a matter of luck, so each repeat has its
    // own.
    if (options.at_least) options.seed = arguments.options.seed + repeat;
    for (const int threads : counts) {
      Result result = run(threads);
      // Where no proof is coming, `auto` turns to local search, which makes no
      // expansions to count.
      if (results.empty() && result.stop_reason == StopReason::kTimeLimit &&
          options.algorithm == Algorithm::kAuto && !options.at_least) {
        options.algorithm = Algorithm::kBixdfbnb;
        result = run(threads);
      }
      if (*options.stop) return results;
      if (results.empty()) input.Introduce(arguments);
      if (!arguments.quiet) {
        std::cerr << "threads " << threads << ", run " << repeat + 1 << " of "
                  << arguments.repeats << ": " << result.seconds << " s\n";
      }
      results[threads].push_back(std::move(result));
    }
  }
  return results;
}

}  // namespace

int Scaling(const Arguments& arguments, const Host& host) {
  const Algorithm algorithm = arguments.options.algorithm;
  if (algorithm == Algorithm::kAstar || algorithm == Algorithm::kXmm) {
    throw InputError(
        "astar and xmm use one thread; auto, bixdfbnb and xdfbnb can "
        "scale");
  }
  CheckOutputs(arguments);
  const Input input(arguments, host);
  const Results results =
      Measure(arguments, input, ThreadCounts(arguments, host.cores));
  if (results.empty()) return InterruptExitCode();

  const Sweep sweep(results, host.cores, arguments.at_least.has_value());
  std::cout << (arguments.json  ? WithWarnings(SweepJson(input.graph(), sweep),
                                               input.loaded.warnings)
                : arguments.csv ? SweepCsv(sweep)
                                : SweepTable(input.graph(), sweep));
  if (!arguments.svg.empty()) {
    replace_file(
        arguments.svg,
        SweepSvg(arguments.no_caption ? ""
                                      : std::string(to_string(arguments.kind)) +
                                            " " + input.name,
                 sweep));
  }
  return InterruptExitCode();
}

}  // namespace bix::cli
