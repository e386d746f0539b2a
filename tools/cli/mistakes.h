// Errors that say what a mistyped word may have meant.
#ifndef BIX_TOOLS_CLI_MISTAKES_H_
#define BIX_TOOLS_CLI_MISTAKES_H_

#include <CLI/CLI.hpp>
#include <string>

namespace bix::cli {

[[noreturn]] void RefuseCommand(const CLI::App& program,
                                const std::string& typed);

// Names an unknown command or flag if there is one, since whatever else went
// wrong tends to follow from it.
[[noreturn]] void RefuseArguments(const CLI::App& program,
                                  const CLI::ParseError& error);

// Throws InputError if there is no such graph, but one with a similar name.
void CheckGraphName(const std::string& graph);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_MISTAKES_H_
