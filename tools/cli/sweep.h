// One problem at several thread counts: the runs, and their statistics.
#ifndef BIX_TOOLS_CLI_SWEEP_H_
#define BIX_TOOLS_CLI_SWEEP_H_

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "bix/bix.h"

namespace bix::cli {

inline constexpr int kUsualRepeats = 5;

// By the number of threads that they were given.
using Runs = std::map<int, std::vector<Result>>;

// Each repeat has the next seed, and goes through all the counts, so that a
// slow spell of the machine falls on all alike. Options::stop leaves the runs
// that were complete.
Runs RunSweep(Options options, const std::set<int>& counts, int repeats,
              const std::function<Result(const Options&)>& run);

// What a speedup is a ratio of.
enum class Measure {
  kTimeToProve,
  kTimeToLength,
  // Where runs end at a limit, a rate of the method that does the most.
  kStepsPerSecond,
  kExpansionsPerSecond,
  kWorkPerSecond,
};

inline bool IsRate(Measure measure) { return measure > Measure::kTimeToLength; }

// Ratios are to the lowest count.
struct Sweep {
  struct Interval {
    double low;
    double high;
  };

  struct Row {
    int threads = 0;
    bool above_cores = false;
    std::vector<Result> samples = {};
    // These are medians, or ratios of them.
    double seconds = 0;
    double expansions = 0;
    double expansions_per_second = 0;
    double steps_per_second = 0;
    double speedup = 0;
    double efficiency = 0;
    // Their product is the speedup. A method's effort counts as the time that
    // it took at the lowest count.
    double work_avoided = 1;
    double work_faster = 1;
    // As a share of the lowest count's.
    double extra_expansions = 0;
    // Of the speedup, at 95%. There is none for a single run.
    std::optional<Interval> interval = {};
    // The rest are of all the repeats together. The share of the threads' time
    // that went on work, and each method's part of that work.
    double busy = 0;
    std::map<std::string, double> methods = {};
    // For each second of each thread.
    double shared_writes = 0;
    double waits = 0;
  };

  // Throws std::runtime_error if any two runs contradict each other.
  Sweep(const Runs& runs, int cores, std::optional<Weight> target = {});

  std::vector<Row> rows;
  Measure measure = Measure::kTimeToProve;
  // The method that had the most time at the lowest count.
  std::string busiest;
  // The runs' Options::at_least, and how many of them ended at a limit.
  std::optional<Weight> target;
  int undecided = 0;
  // The best answer of any run: a length or weight.
  std::optional<Weight> best;
  int cores;
};

}  // namespace bix::cli

#endif  // BIX_TOOLS_CLI_SWEEP_H_
