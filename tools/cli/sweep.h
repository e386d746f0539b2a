#ifndef BIX_TOOLS_CLI_SWEEP_H_
#define BIX_TOOLS_CLI_SWEEP_H_

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "bix/bix.h"

namespace bix::cli {

// One problem at several thread counts. Ratios are to the lowest count.
struct Sweep {
  // Medians over the repeats.
  struct Row {
    int threads = 0;
    double seconds = 0;
    double fastest = 0;
    double slowest = 0;
    double speedup = 0;
    double efficiency = 0;
    double expansions = 0;
    double expansions_per_second = 0;
    // As a share of the lowest count's.
    double extra_expansions = 0;
    bool above_cores = false;
    // The share of the threads' time that went on work, and each method's part
    // of that work. These are of all the repeats together.
    double busy = 0;
    std::map<std::string, double> methods = {};
  };

  // Takes the results at each count. Throws std::runtime_error if any two
  // contradict each other.
  Sweep(const std::map<int, std::vector<Result>>& results, int cores,
        bool to_target = false);

  std::vector<Row> rows;
  // Whether some run hit the time limit, so that speedup compares rates.
  bool throughput = false;
  // Whether the times are those taken to decide a target, and how many runs hit
  // the time limit instead.
  bool to_target;
  int undecided = 0;
  // What every run proved: a length or weight, or none if there is no answer.
  std::optional<Weight> optimum;
  int cores;
};

std::string SweepTable(const Graph& graph, const Sweep& sweep);
std::string SweepJson(const Graph& graph, const Sweep& sweep);
std::string SweepCsv(const Sweep& sweep);
// `hollow` says what the points beyond the cores are.
std::string SweepSvg(const std::string& title, const Sweep& sweep,
                     const std::string& hollow = "more than the cores");

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_SWEEP_H_
