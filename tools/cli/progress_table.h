#ifndef BIX_TOOLS_CLI_PROGRESS_TABLE_H_
#define BIX_TOOLS_CLI_PROGRESS_TABLE_H_

#include <chrono>
#include <ostream>
#include <string>
#include <vector>

#include "bix/bix.h"

namespace bix::cli {

// A row at most once a second, and more rarely as a run goes on. Columns that
// do not fit in 80 characters are left out, from the right.
class ProgressTable {
 public:
  ProgressTable(const Graph& graph, std::ostream& out)
      : graph_(graph), out_(out) {}

  void Update(const Progress& progress);

 private:
  // With the busiest of the `methods`, as far as there is room.
  void PrintRow(const std::vector<std::string>& cells,
                const std::vector<std::string>& methods);

  const Graph& graph_;
  std::ostream& out_;
  // Of the columns for the answer and the bound.
  int value_width_ = 6;
  double last_row_ = 0;
  bool improved_ = false;
  bool told_out_of_reach_ = false;
};

// The same for an audit.
class AuditProgress {
 public:
  explicit AuditProgress(std::ostream& out) : out_(&out) {}

  void operator()(double share_done);

 private:
  std::ostream* out_;
  std::chrono::steady_clock::time_point start_ =
      std::chrono::steady_clock::now();
  double last_row_ = 0;
};

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_PROGRESS_TABLE_H_
