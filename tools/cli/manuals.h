// The man page and bash's completion, made from the program's own options.
#ifndef BIX_TOOLS_CLI_MANUALS_H_
#define BIX_TOOLS_CLI_MANUALS_H_

#include <CLI/CLI.hpp>
#include <string>

namespace bix::cli {

std::string ManPage(const CLI::App& program);
std::string BashCompletion(const CLI::App& program);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_MANUALS_H_
