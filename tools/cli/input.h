#ifndef BIX_TOOLS_CLI_INPUT_H_
#define BIX_TOOLS_CLI_INPUT_H_

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments.h"
#include "cli/host.h"

namespace bix::cli {

// The files that go with a graph.
struct SideFiles {
  SideFiles(const Arguments& arguments, const Host& host);

  std::optional<Source> prefix;
  std::optional<Source> conflicts;
  std::optional<Source> vertex_weights;
};

// The graph and the problem that the arguments name.
struct Input {
  Input(const Arguments& arguments, const Host& host);
  // With the graph already read.
  Input(const Arguments& arguments, LoadedGraph read, const SideFiles& files);

  const Graph& graph() const { return loaded.graph; }
  // What was read, in a line or a few.
  std::string Summary() const;
  // Prints that, unless the arguments say to be quiet; and in any case the
  // warnings.
  void Introduce(const Arguments& arguments) const;

  std::string name;
  LoadedGraph loaded;
  Problem problem;
};

// The arguments' options, with those that depend on the graph filled in.
Options OptionsFor(const Arguments& arguments, const Graph& graph);

// The solutions in `arguments.solution`.
std::vector<Solution> ReadSolutions(const Arguments& arguments,
                                    const Input& input, const Host& host);

// If there is such a file, makes its best the options' start, and all of it
// their population.
void ReadStart(const Arguments& arguments, const Input& input, const Host& host,
               Options& options);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_INPUT_H_
