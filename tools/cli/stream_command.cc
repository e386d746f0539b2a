#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <exception>
#include <iostream>

#include "cli/commands.h"
#include "cli/input.h"
#include "cli/report.h"

namespace bix::cli {
namespace {

// One graph on its way through the pipeline.
struct Passage {
  std::int64_t index = 0;
  Source source = {};
  std::string text = {};
  // It is thrown only after all earlier results are printed.
  std::exception_ptr error = {};
};

void CheckTakesSeveral(const Arguments& arguments) {
  for (const auto& [flag, given] :
       {std::pair("--output", !arguments.output.empty()),
        {"--svg", !arguments.svg.empty()},
        {"--checkpoint", !arguments.options.checkpoint.empty()},
        {"--start-from", !arguments.solution.empty()},
        {"--all", !arguments.options.all.empty()},
        {"--list", !arguments.options.list.empty()},
        {"--part", arguments.options.part.has_value()},
        {"--csv", arguments.csv},
        {"--ledger", !arguments.options.ledger.empty()},
        {"--estimate", arguments.estimate},
        {"--packed", arguments.packed}}) {
    if (given)
      throw InputError(std::string(flag) +
                       " is for one graph, but the input holds several");
  }
}

std::string SolveOne(const Arguments& arguments, const SideFiles& files,
                     const Passage& passage) {
  const Input input(arguments, read_graph(passage.source, arguments.read),
                    files);
  Result result =
      solve(input.graph(), input.problem, OptionsFor(arguments, input.graph()));
  result.index = passage.index;
  result.question->graph_name = input.name;
  result.warnings = input.loaded.warnings;
  return arguments.json ? to_json(input.graph(), result) + "\n"
                        : ResultText(input.graph(), result) + "\n";
}

}  // namespace

// Each thread solves graphs of its own.
int SolveEach(GraphStream& stream, Arguments arguments, const Host& host) {
  constexpr std::size_t kWaitingForEachThread = 256;
  CheckTakesSeveral(arguments);
  const SideFiles files(arguments, host);
  Options& options = arguments.options;
  const int threads = options.threads == 0 ? host.cores : options.threads;
  options.threads = 1;
  if (options.memory_mib > 0)
    options.memory_mib =
        std::max<std::int64_t>(options.memory_mib / threads, 1);
  options.stop = CatchInterrupts();
  // The three formats may be mixed. Any other is tried, and fails.
  if (arguments.read.format.ends_with('6')) arguments.read.format.clear();

  std::int64_t count = 0;
  bool failed = false;
  const auto read = [&](tbb::flow_control& control) {
    Passage passage = {count++};
    try {
      std::optional<Source> source =
          failed || *options.stop ? std::nullopt : stream.next();
      source ? void(passage.source = std::move(*source)) : control.stop();
    } catch (const InputError&) {
      failed = true;
      passage.error = std::current_exception();
    }
    return passage;
  };
  const auto work = [&](Passage passage) {
    try {
      if (!passage.error) passage.text = SolveOne(arguments, files, passage);
    } catch (const InputError&) {
      passage.error = std::current_exception();
    }
    return passage;
  };
  const auto print = [](const Passage& passage) {
    if (passage.error) std::rethrow_exception(passage.error);
    if (!(std::cout << passage.text << std::flush))
      throw std::runtime_error("cannot write to standard output");
  };
  using tbb::filter_mode;
  WithThreads(threads, [&] {
    tbb::parallel_pipeline(
        kWaitingForEachThread * threads,
        tbb::make_filter<void, Passage>(filter_mode::serial_in_order, read) &
            tbb::make_filter<Passage, Passage>(filter_mode::parallel, work) &
            tbb::make_filter<Passage, void>(filter_mode::serial_in_order,
                                            print));
  });
  return InterruptExitCode();
}

}  // namespace bix::cli
