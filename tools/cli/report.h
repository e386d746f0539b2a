// Results as text for people.
#ifndef BIX_TOOLS_CLI_REPORT_H_
#define BIX_TOOLS_CLI_REPORT_H_

#include <string>

#include "bix/bix.h"

namespace bix::cli {

inline constexpr int kTerminalColumns = 80;

// The value as an exact decimal, or `none`.
std::string Exact(const Graph& graph, std::optional<Weight> value,
                  const char* none);

// On standard error.
void Warn(const std::string& message);

// Adds the key to a JSON object.
std::string WithWarnings(std::string object,
                         const std::vector<std::string>& warnings);

// On a terminal a long answer comes first, so that its length stays in view.
std::string ResultText(const Graph& graph, const Result& result,
                       bool on_terminal = false);
std::string EstimateText(const Graph& graph, const Estimate& estimate);
std::string EstimateJson(const Graph& graph, Kind kind,
                         const Estimate& estimate);

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_REPORT_H_
