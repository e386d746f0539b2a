#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <system_error>
#include <utility>

#include "cli/commands.h"
#include "cli/input.h"
#include "cli/outputs.h"
#include "cli/progress_table.h"
#include "cli/report.h"

namespace bix::cli {
namespace {

// Tells the user how a solve is going, and keeps the files up to date.
class Reporter {
 public:
  Reporter(const Arguments& arguments, const Input& input)
      : arguments_(arguments),
        input_(input),
        table_(input.graph(), std::cerr),
        rewrites_output_(!arguments.output.empty() &&
                         is_replaceable(arguments.output)) {}

  // Put off until the solve has accepted its input, so that an error is one
  // line.
  void Introduce(bool resumed) {
    if (std::exchange(introduced_, true)) return;
    input_.Introduce(arguments_);
    if (resumed && !arguments_.quiet)
      std::cerr << "resumed from " << arguments_.options.checkpoint.string()
                << '\n';
  }

  void Update(const Progress& progress) {
    Introduce(progress.result.resumed);
    if (!arguments_.quiet) table_.Update(progress);
    // A pipe or a log gets only the last result.
    if (rewrites_output_ && (progress.improved || !output_current_))
      output_current_ = WriteOutput(progress.result);
  }

  // Returns whether every file was written.
  bool Finish(const Result& result) {
    Introduce(result.resumed);
    const std::vector<std::string> warnings =
        warnings_for(input_.loaded, result);
    std::for_each(warnings.begin() + std::ssize(input_.loaded.warnings),
                  warnings.end(), Warn);
    warned_ = false;
    const bool saved = WriteOutput(result);
    const Graph& graph = input_.graph();
    std::cout << (arguments_.json ? JsonLine(result)
                  : arguments_.packed
                      ? packed_transitions(result) + "\n"
                      : ResultText(graph, result, isatty(STDOUT_FILENO) != 0))
              << std::flush;
    if (!arguments_.svg.empty()) replace_file(arguments_.svg, Picture(result));
    return saved;
  }

 private:
  std::string Picture(const Result& result) const {
    PictureOptions options = {.caption = !arguments_.no_caption};
    if (arguments_.graph != "-" && input_.loaded.format != "cube")
      options.graph_name = std::filesystem::path(input_.name).filename();
    return draw(input_.graph(), result, options);
  }

  std::string JsonLine(Result result) const {
    result.warnings = warnings_for(input_.loaded, result);
    // A script that reads a stream's results must not fail on a stream of one.
    if (input_.loaded.format.ends_with('6')) result.index = 0;
    return to_json(input_.graph(), result) + "\n";
  }

  bool WriteOutput(const Result& result) {
    if (arguments_.output.empty()) return true;
    try {
      replace_file(arguments_.output, JsonLine(result));
      return true;
    } catch (const std::system_error& error) {
      if (!std::exchange(warned_, true)) Warn(error.what());
      return false;
    }
  }

  const Arguments& arguments_;
  const Input& input_;
  ProgressTable table_;
  bool rewrites_output_;
  bool introduced_ = false;
  bool output_current_ = false;
  bool warned_ = false;
};

int SolveInput(const Input& input, const Arguments& arguments,
               const Host& host) {
  const Graph& graph = input.graph();
  if (!arguments.svg.empty()) check_drawable(graph);
  if (arguments.packed && graph.dimension() == 0)
    throw InputError("--packed is for cubes, whose steps are transitions");

  Options options = OptionsFor(arguments, graph);
  if (!arguments.solution.empty()) {
    Route start = route_to_start_from(graph, input.problem,
                                      ReadSolutions(arguments, input, host));
    options.start = std::move(start.path);
    options.start_edges = std::move(start.edges);
  }
  if (options.threads == 0) options.threads = host.cores;
  if (host.admit_threads) options.threads = host.admit_threads(options.threads);
  options.cluster = host.cluster;
  options.stop = CatchInterrupts();
  options.on_warning = Warn;
  Reporter reporter(arguments, input);
  options.on_progress = [&](const Progress& progress) {
    if (host.speaks()) reporter.Update(progress);
  };

  bool saved = true;
  WithThreads(options.threads, [&] {
    if (!arguments.estimate) {
      const Result result = solve(graph, input.problem, options);
      if (host.speaks()) saved = reporter.Finish(result);
    } else if (host.speaks()) {
      const Estimate cost = estimate(graph, input.problem, options);
      reporter.Introduce(/*resumed=*/false);
      std::cout << (arguments.json
                        ? WithWarnings(
                              EstimateJson(graph, arguments.kind, cost),
                              input.loaded.warnings)
                        : EstimateText(graph, cost));
    }
  });
  return saved ? InterruptExitCode() : 1;
}

}  // namespace

int Solve(const Arguments& arguments, const Host& host) {
  if (host.speaks()) CheckOutputs(arguments);
  if (host.cluster != nullptr || is_built_in(arguments.graph))
    return SolveInput(Input(arguments, host), arguments, host);
  auto stream = arguments.graph == "-" ? GraphStream(std::cin, "standard input")
                                       : GraphStream(arguments.graph);
  if (stream.several()) return SolveEach(stream, arguments, host);
  LoadedGraph loaded =
      read_graph(stream.next().value_or(Source()), arguments.read);
  return SolveInput(
      Input(arguments, std::move(loaded), SideFiles(arguments, host)),
      arguments, host);
}

}  // namespace bix::cli
