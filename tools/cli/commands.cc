#include "cli/commands.h"

#include <iostream>
#include <new>

#include "cli/input.h"
#include "cli/outputs.h"

namespace bix::cli {
namespace {

int Generate(const Arguments& arguments) {
  CheckOutputs(arguments);
  const auto& [what, size, percent, diamonds] = arguments.generate;
  const bool maze = what == "maze";
  const Graph shape = load_graph("grid:" + (!size.empty() ? size
                                            : maze        ? "13x13"
                                                          : "8x8"))
                          .graph;
  const std::uint64_t seed = arguments.options.seed;
  const std::string map =
      to_map(maze ? random_maze(shape.rows(), shape.columns(), diamonds, seed)
                  : random_grid(shape.rows(), shape.columns(), percent, seed));
  if (arguments.output.empty()) {
    std::cout << map;
  } else {
    replace_file(arguments.output, map);
  }
  return 0;
}

int Run(const Arguments& arguments, const Host& host) {
  if (arguments.command == Command::kSolve) return Solve(arguments, host);
  if (host.cluster != nullptr)
    throw InputError("bix-mpi only solves; use bix for this command");
  if (arguments.command == Command::kVerify) return Verify(arguments, host);
  if (arguments.command == Command::kAudit) return Audit(arguments);
  return arguments.command == Command::kScaling ? Scaling(arguments, host)
                                                : Generate(arguments);
}

int Fail(const Host& host, const char* message, int exit_code) {
  if (host.on_error) host.on_error();
  std::cerr << "bix: " << printable(message) << '\n';
  return exit_code;
}

}  // namespace

int Main(int argc, const char* const* argv, const Host& host) {
  try {
    std::optional<Arguments> arguments = ParseArguments(argc, argv);
    if (arguments) {
      arguments->options.memory_mib =
          arguments->memory_mib.value_or(default_memory_mib(host.ranks_here));
      FitHeapTo(arguments->options);
    }
    const int exit_code = arguments ? Run(*arguments, host) : 0;
    if (!host.speaks() || std::cout.flush()) return exit_code;
    return Fail(host, "cannot write to standard output", 1);
  } catch (const InputError& error) {
    return Fail(host, error.what(), 2);
  } catch (const std::bad_alloc&) {
    return Fail(host, "out of memory; try a lower --memory, or fewer --threads",
                1);
  } catch (const std::exception& error) {
    return Fail(host, error.what(), 1);
  }
}

}  // namespace bix::cli
