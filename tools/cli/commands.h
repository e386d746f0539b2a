#ifndef BIX_TOOLS_CLI_COMMANDS_H_
#define BIX_TOOLS_CLI_COMMANDS_H_

#include "cli/arguments.h"
#include "cli/host.h"

namespace bix::cli {

// Each returns the exit code, or throws.
int Solve(const Arguments& arguments, const Host& host);
int SolveEach(GraphStream& stream, Arguments arguments, const Host& host);
int Verify(const Arguments& arguments, const Host& host);
int Audit(const Arguments& arguments);
int Scaling(const Arguments& arguments, const Host& host);

// The whole program. Reports any error as one line, and returns the exit code.
int Main(int argc, const char* const* argv, const Host& host);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_COMMANDS_H_
