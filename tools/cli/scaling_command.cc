#include <algorithm>
#include <iostream>
#include <set>
#include <utility>

#include "cli/commands.h"
#include "cli/input.h"
#include "cli/outputs.h"
#include "cli/progress_table.h"
#include "cli/report.h"
#include "cli/sweep_report.h"

namespace bix::cli {
namespace {

// For how long a proof must look out of reach before it is refused. A snake's
// forecast in a cube is soon steady. Elsewhere a better answer may yet meet the
// bound.
constexpr double kPatienceInCube = 0.5;
constexpr double kPatienceElsewhere = 10;

std::set<int> ThreadCounts(const Arguments& arguments, int cores) {
  std::set<int> counts(arguments.thread_counts.begin(),
                       arguments.thread_counts.end());
  if (!counts.empty()) return counts;
  for (int threads = 1; threads < cores; threads *= 2) counts.insert(threads);
  counts.insert(cores);
  return counts;
}

// Makes the runs of a sweep, and tells the user how each is going.
class Runner {
 public:
  Runner(const Arguments& arguments, const Input& input)
      : arguments_(arguments), input_(input) {}

  Result Run(Options options, const std::string& name) {
    ProgressTable table(input_.graph(), std::cerr);
    in_reach_at_ = 0;
    const bool ends_by_proof = !options.time_limit && !options.step_limit &&
                               !options.expansion_limit && !options.at_least;
    options.on_progress = [&](const Progress& progress) {
      if (ends_by_proof) RefuseIfEndless(progress);
      if (arguments_.quiet) return;
      Introduce();
      table.Update(progress);
    };
    Result result;
    WithThreads(options.threads, [&] {
      result = solve(input_.graph(), input_.problem, options);
    });
    Introduce();
    if (!arguments_.quiet && !*options.stop) {
      std::cerr << name << ", threads " << options.threads << ": "
                << result.seconds << " s\n";
    }
    return result;
  }

 private:
  void Introduce() {
    if (!std::exchange(introduced_, true)) input_.Introduce(arguments_);
  }

  void RefuseIfEndless(const Progress& progress) {
    // Its forecast is often too high by orders of magnitude.
    const bool doubtful = std::ranges::count(progress.methods, "relaxation",
                                             &Progress::Activity::method) > 0;
    if (!progress.proof_out_of_reach || doubtful)
      in_reach_at_ = progress.result.seconds;
    const bool steady =
        input_.graph().dimension() > 0 && is_induced(arguments_.kind);
    if (progress.result.seconds - in_reach_at_ <
        (steady ? kPatienceInCube : kPatienceElsewhere))
      return;
    throw InputError(
        "this proof would not end; give --at-least N to measure the time to a "
        "length, or --time-limit to measure the rate of work");
  }

  const Arguments& arguments_;
  const Input& input_;
  bool introduced_ = false;
  double in_reach_at_ = 0;
};

Runs MakeRuns(const Arguments& arguments, const Input& input, const Host& host,
              Options options) {
  options.stop = CatchInterrupts();
  options.on_warning = Warn;
  ReadStart(arguments, input, host, options);
  Runner runner(arguments, input);
  if (arguments.start_from_optimum) {
    options.threads = host.cores;
    Result first = runner.Run(options, "finding the optimum");
    if (*options.stop) return {};
    if (first.stop_reason != StopReason::kFinished)
      throw InputError(
          "no optimum was proved within the limit; give an answer with "
          "--start-from");
    options.start = std::move(first.path);
    options.start_edges = std::move(first.edges);
  }
  return RunSweep(options, ThreadCounts(arguments, host.cores),
                  arguments.repeats, [&](const Options& each) {
                    return runner.Run(
                        each, "run " +
                                  std::to_string(each.seed - options.seed + 1) +
                                  " of " + std::to_string(arguments.repeats));
                  });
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
  const Options options = OptionsFor(arguments, input.graph());
  const Runs runs = MakeRuns(arguments, input, host, options);
  if (runs.empty()) return InterruptExitCode();

  const Sweep sweep(runs, host.cores, options.at_least);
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
