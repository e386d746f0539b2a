#ifndef BIX_TOOLS_CLI_SWEEP_REPORT_H_
#define BIX_TOOLS_CLI_SWEEP_REPORT_H_

#include <string>

#include "cli/sweep.h"

namespace bix::cli {

// Such as "time to prove".
std::string MeasureInWords(const Sweep& sweep);

std::string SweepTable(const Graph& graph, const Sweep& sweep);
std::string SweepJson(const Graph& graph, const Sweep& sweep);
std::string SweepCsv(const Sweep& sweep);
// `hollow` says what the points beyond the cores are.
std::string SweepSvg(const std::string& title, const Sweep& sweep,
                     const std::string& hollow = "more than the cores");

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_SWEEP_REPORT_H_
