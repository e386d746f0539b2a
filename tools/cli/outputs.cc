#include "cli/outputs.h"

#include <string>

namespace bix::cli {

std::vector<NamedFile> OtherFiles(const Arguments& arguments) {
  const auto input = [](const std::string& name) {
    return name == "-" ? "/dev/stdin" : name;
  };
  return {
      {"the graph", is_built_in(arguments.graph) ? "" : input(arguments.graph)},
      {"--conflicts", input(arguments.conflicts)},
      {"--prefix", input(arguments.prefix)},
      {"--vertex-weights", input(arguments.vertex_weights)},
      {"--start-from", input(arguments.solution), /*holds_start=*/true},
      {"standard output", "/dev/stdout"},
      {"standard error", "/dev/stderr"}};
}

void CheckOutputs(const Arguments& arguments) {
  Options options = arguments.options;
  options.other_files = OtherFiles(arguments);
  check_svg_name(arguments.svg);
  if (arguments.command == Command::kSolve) {
    options.output = arguments.output;
  } else {
    check_output({"--output", arguments.output}, options);
  }
  check_output({"--svg", arguments.svg}, options);
}

void CheckPrintsTransitions(const Arguments& arguments, const Graph& graph) {
  if ((arguments.packed || arguments.csv) && graph.dimension() == 0)
    throw InputError(std::string(arguments.csv ? "--csv" : "--packed") +
                     " is for cubes, whose steps are transitions");
}

}  // namespace bix::cli
