#ifndef BIX_TOOLS_CLI_INPUT_H_
#define BIX_TOOLS_CLI_INPUT_H_

#include <string>
#include <vector>

#include "cli/arguments.h"
#include "cli/host.h"

namespace bix::cli {

// The graph and the problem that the arguments name.
struct Input {
  Input(const Arguments& arguments, const Host& host);

  const Graph& graph() const { return loaded.graph; }
  // What was read, in a line or a few.
  std::string Summary() const;

  std::string name;
  LoadedGraph loaded;
  Problem problem;
};

// The arguments' options, with those that depend on the graph filled in.
Options OptionsFor(const Arguments& arguments, const Graph& graph);

// The solutions in `arguments.solution`.
std::vector<Solution> ReadSolutions(const Arguments& arguments,
                                    const Input& input, const Host& host);

// Throws InputError unless each file to be written can be, and is no other file
// that the arguments name.
void CheckOutputs(const Arguments& arguments);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_INPUT_H_
