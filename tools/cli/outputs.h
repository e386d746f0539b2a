#ifndef BIX_TOOLS_CLI_OUTPUTS_H_
#define BIX_TOOLS_CLI_OUTPUTS_H_

#include "cli/arguments.h"

namespace bix::cli {

// Throws InputError unless each file to be written can be, and is no other file
// that the run uses.
void CheckOutputs(const Arguments& arguments);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_OUTPUTS_H_
