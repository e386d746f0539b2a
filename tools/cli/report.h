// Results and progress as text for people.
#ifndef BIX_TOOLS_CLI_REPORT_H_
#define BIX_TOOLS_CLI_REPORT_H_

#include <string>

#include "bix/bix.h"

namespace bix::cli {

// On standard error.
void Warn(const std::string& message);

// Adds the key to a JSON object.
std::string WithWarnings(std::string object,
                         const std::vector<std::string>& warnings);

std::string ResultText(const Graph& graph, const Result& result);
std::string EstimateText(const Graph& graph, const Estimate& estimate);
std::string EstimateJson(const Graph& graph, Kind kind,
                         const Estimate& estimate);

// A table on standard error, with a row at most once a second, and more rarely
// as a run goes on.
class ProgressTable {
 public:
  explicit ProgressTable(const Graph& graph) : graph_(graph) {}

  void Update(const Progress& progress);

 private:
  const Graph& graph_;
  double last_row_ = 0;
  bool improved_ = false;
  bool told_out_of_reach_ = false;
};

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_REPORT_H_
