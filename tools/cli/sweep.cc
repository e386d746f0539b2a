#include "cli/sweep.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace bix::cli {
namespace {

template <class Measure>
double Median(const std::vector<Result>& results, Measure measure) {
  std::vector<double> values;
  values.reserve(results.size());
  for (const Result& result : results)
    values.push_back(static_cast<double>(std::invoke(measure, result)));
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double Ratio(double a, double b) { return b > 0 ? a / b : 1; }

void AddShares(const std::vector<Result>& results, Sweep::Row& row) {
  double available = 0;
  double worked = 0;
  for (const Result& result : results) {
    available += result.threads * result.seconds;
    for (const MethodTime& time : result.method_times) { row.methods[time.method] += time.seconds; worked += time.seconds; }
  }
  row.busy = Ratio(worked, available);
  for (auto& [method, part] : row.methods) part /= worked;
}

}  // namespace

Sweep::Sweep(const std::map<int, std::vector<Result>>& results, int cores,
             bool to_target)
    : to_target(to_target), cores(cores) {
  Weight lowest_bound = std::numeric_limits<Weight>::max();
  for (const auto& [threads, repeats] : results) {
    for (const Result& result : repeats) {
      optimum =
          std::max(optimum, result.weight ? result.weight : result.length);
      lowest_bound = std::min(lowest_bound, result.upper_bound.value_or(-1));
      throughput |= result.stop_reason != StopReason::kFinished && !to_target;
      undecided += result.stop_reason == StopReason::kTimeLimit ? 1 : 0;
    }
    const auto [fastest, slowest] =
        std::ranges::minmax(repeats, {}, &Result::seconds);
    const auto rate = [](const Result& r) {
      return static_cast<double>(r.expansions) / r.seconds;
    };
    rows.push_back({.threads = threads,
                    .seconds = Median(repeats, &Result::seconds),
                    .fastest = fastest.seconds,
                    .slowest = slowest.seconds,
                    .expansions = Median(repeats, &Result::expansions),
                    .expansions_per_second = Median(repeats, rate),
                    .above_cores = threads > cores});
    AddShares(repeats, rows.back());
  }
  if (optimum > lowest_bound) {
    throw std::runtime_error(
        "the runs disagree: one found an answer above another's proved bound");
  }
  for (Row& row : rows) {
    const Row& base = rows.front();
    row.speedup = throughput ? Ratio(row.expansions_per_second,
                                     base.expansions_per_second)
                             : Ratio(base.seconds, row.seconds);
    row.efficiency = row.speedup * base.threads / row.threads;
    row.extra_expansions =
        throughput ? 0 : Ratio(row.expansions, base.expansions) - 1;
  }
}

}  // namespace bix::cli
