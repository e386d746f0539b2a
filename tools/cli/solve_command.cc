#include <unistd.h>

#include <iostream>
#include <utility>

#include "cli/commands.h"
#include "cli/input.h"
#include "cli/outputs.h"
#include "cli/progress_table.h"
#include "cli/report.h"

namespace bix::cli {
namespace {

// Tells the user how a solve is going.
class Reporter {
 public:
  Reporter(const Arguments& arguments, const Input& input)
      : arguments_(arguments),
        input_(input),
        table_(input.graph(), std::cerr) {}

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
    if (!arguments_.quiet) table_.Update(progress);
  }

  void Annotate(Result& result) {
    Introduce(result.resumed);
    result.warnings = input_.loaded.warnings;
    result.question->graph_name = input_.name;
    // A script that reads a stream's results must not fail on a stream of one.
    if (input_.loaded.format.ends_with('6')) result.index = 0;
  }

  void Finish(Result result) {
    for (const std::string& kept : result.kept)
      std::cerr << "bix: " << printable(kept) << '\n';
    if (!arguments_.json) result.index.reset();
    const Graph& graph = input_.graph();
    std::cout << (arguments_.json  ? to_json(graph, result) + "\n"
                  : arguments_.csv ? Table(result)
                  : arguments_.packed
                      ? packed_transitions(result) + "\n"
                      : ResultText(graph, result, isatty(STDOUT_FILENO) != 0))
              << std::flush;
    if (!arguments_.svg.empty()) replace_file(arguments_.svg, Picture(result));
  }

 private:
  std::string Table(const Result& result) const {
    return std::string(kRecordsHeader) + "\n" +
           (result.length
                ? to_records_row(input_.graph(), result.kind, result.path) +
                      "\n"
                : "");
  }

  std::string Picture(const Result& result) const {
    PictureOptions options = {.caption = !arguments_.no_caption};
    if (arguments_.graph != "-" && input_.loaded.format != "cube")
      options.graph_name = std::filesystem::path(input_.name).filename();
    return draw(input_.graph(), result, options);
  }

  const Arguments& arguments_;
  const Input& input_;
  ProgressTable table_;
  bool introduced_ = false;
};

int SolveInput(const Input& input, const Arguments& arguments,
               const Host& host) {
  const Graph& graph = input.graph();
  if (!arguments.svg.empty()) check_drawable(graph);
  CheckPrintsTransitions(arguments, graph);

  Options options = OptionsFor(arguments, graph);
  ReadStart(arguments, input, host, options);
  if (options.threads == 0 && options.paper) options.threads = 1;
  if (host.admit_threads) options.threads = host.admit_threads(options.threads);
  if (options.threads == 0) options.threads = host.cores;
  options.cluster = host.cluster;
  options.stop = CatchInterrupts();
  options.on_warning = Warn;
  Reporter reporter(arguments, input);
  options.output = arguments.output;
  options.other_files = OtherFiles(arguments);
  options.annotate = [&](Result& result) {
    if (host.speaks()) reporter.Annotate(result);
  };
  options.on_progress = [&](const Progress& progress) {
    if (host.speaks()) reporter.Update(progress);
  };

  bool saved = true;
  WithThreads(options.threads, [&] {
    if (!arguments.estimate) {
      const Result result = solve(graph, input.problem, options);
      saved = result.unsaved.empty();
      if (host.speaks()) reporter.Finish(result);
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
