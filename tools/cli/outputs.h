#ifndef BIX_TOOLS_CLI_OUTPUTS_H_
#define BIX_TOOLS_CLI_OUTPUTS_H_

#include <vector>

#include "cli/arguments.h"

namespace bix::cli {

// For Options::other_files: those that the command line names, and the standard
// streams.
std::vector<NamedFile> OtherFiles(const Arguments& arguments);

// Throws InputError unless each file that the program itself writes can be, and
// is no other file that the run uses. A solve checks its own.
void CheckOutputs(const Arguments& arguments);

// Throws InputError if the arguments ask for transitions, and it is no cube.
void CheckPrintsTransitions(const Arguments& arguments, const Graph& graph);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_OUTPUTS_H_
