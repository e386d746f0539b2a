#include "cli/sweep.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>
#include <stdexcept>

namespace bix::cli {
namespace {

using Values = std::vector<double>;
// Summed over some runs.
using MethodTotals = std::map<std::string, MethodTime>;

template <class Figure>
Values Each(const Sweep::Row& row, Figure figure) {
  Values values;
  for (const Result& result : row.samples)
    values.push_back(static_cast<double>(std::invoke(figure, result)));
  return values;
}

double Median(Values values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double Ratio(double a, double b) { return b > 0 ? a / b : 1; }

template <class Count>
auto PerSecond(Count count) {
  return [count](const Result& result) {
    return static_cast<double>(std::invoke(count, result)) / result.seconds;
  };
}

// The 97.5% point of Student's t. Past the table, the series is within 0.5%.
double StudentsT(double freedom) {
  constexpr std::array kFirst = {12.706, 4.303, 3.182, 2.776};
  return freedom < std::ssize(kFirst) + 1
             ? kFirst[std::max(static_cast<int>(freedom), 1) - 1]
             : 1.96 + (2.4 + 3.2 / freedom) / freedom;
}

// The variance of the logarithm of the median, if the values are log-normal:
// pi/2 times that of the mean.
double VarianceOfLogMedian(Values values) {
  const auto count = static_cast<double>(values.size());
  for (double& value : values) value = std::log(value);
  const double mean = std::reduce(values.begin(), values.end()) / count;
  double squares = 0;
  for (const double value : values) squares += std::pow(value - mean, 2);
  return std::numbers::pi / 2 * squares / (count - 1) / count;
}

// Welch's interval, for the ratio of two medians.
std::optional<Sweep::Interval> IntervalOf(const Values& above,
                                          const Values& below) {
  double variance = 0;
  double unsteadiness = 0;
  for (const Values* values : {&above, &below}) {
    if (values->size() < 2 || std::ranges::min(*values) <= 0)
      return std::nullopt;
    const double part = VarianceOfLogMedian(*values);
    variance += part;
    unsteadiness += part * part / static_cast<double>(values->size() - 1);
  }
  const double ratio = Median(above) / Median(below);
  const double factor =
      std::exp(StudentsT(Ratio(variance * variance, unsteadiness)) *
               std::sqrt(variance));
  return Sweep::Interval{ratio / factor, ratio * factor};
}

MethodTotals TotalsOf(const std::vector<Result>& results) {
  MethodTotals totals;
  for (const Result& result : results) {
    for (const auto& [method, seconds, effort, proves] : result.method_times) {
      MethodTime& total = totals[method];
      total = {method, total.seconds + seconds, total.effort + effort, proves};
    }
  }
  return totals;
}

// The run's work, in seconds at the speeds of `base`.
double WorkOf(const Result& result, const MethodTotals& base) {
  double work = 0;
  for (const MethodTime& time : result.method_times) {
    const auto known = base.find(time.method);
    work += known == base.end() || known->second.effort == 0
                ? time.seconds
                : known->second.seconds * static_cast<double>(time.effort) /
                      static_cast<double>(known->second.effort);
  }
  return work;
}

Sweep::Row RowOf(int threads, const std::vector<Result>& results) {
  Sweep::Row row = {.threads = threads, .samples = results};
  row.seconds = Median(Each(row, &Result::seconds));
  row.expansions = Median(Each(row, &Result::expansions));
  row.expansions_per_second = Median(Each(row, PerSecond(&Result::expansions)));
  row.steps_per_second = Median(Each(row, PerSecond(&Result::steps)));
  double available = 0;
  for (const Result& result : results) {
    available += result.threads * result.seconds;
    row.shared_writes += static_cast<double>(result.parallelism.shared_writes);
    row.waits += static_cast<double>(result.parallelism.waits);
  }
  row.shared_writes /= available;
  row.waits /= available;
  double worked = 0;
  for (const auto& [method, total] : TotalsOf(results))
    worked += row.methods[method] = total.seconds;
  row.busy = Ratio(worked, available);
  for (auto& [method, part] : row.methods) part /= worked;
  return row;
}

Measure RateOf(const MethodTime& busiest) {
  return !busiest.proves              ? Measure::kStepsPerSecond
         : busiest.method == "search" ? Measure::kExpansionsPerSecond
                                      : Measure::kWorkPerSecond;
}

// More is faster.
double SpeedOf(const Result& result, const Sweep& sweep) {
  std::int64_t done = 1;
  if (sweep.measure == Measure::kStepsPerSecond) done = result.steps;
  if (sweep.measure == Measure::kExpansionsPerSecond) done = result.expansions;
  if (sweep.measure == Measure::kWorkPerSecond)
    done = TotalsOf({result})[sweep.busiest].effort;
  return static_cast<double>(done) / result.seconds;
}

void Compare(Sweep::Row& row, const Sweep& sweep) {
  const Sweep::Row& base = sweep.rows.front();
  const bool rate = IsRate(sweep.measure);
  const auto speed = [&](const Result& result) {
    return SpeedOf(result, sweep);
  };
  const Values above = rate ? Each(row, speed) : Each(base, &Result::seconds);
  const Values below = rate ? Each(base, speed) : Each(row, &Result::seconds);
  row.speedup = Ratio(Median(above), Median(below));
  row.interval =
      &row == &base ? Sweep::Interval{1, 1} : IntervalOf(above, below);
  row.efficiency = row.speedup * base.threads / row.threads;
  if (!rate) {
    const MethodTotals speeds = TotalsOf(base.samples);
    const auto work = [&](const Result& run) { return WorkOf(run, speeds); };
    row.work_avoided = Ratio(Median(Each(base, work)), Median(Each(row, work)));
    row.extra_expansions = Ratio(row.expansions, base.expansions) - 1;
  }
  row.work_faster = Ratio(row.speedup, row.work_avoided);
}

}  // namespace

Runs RunSweep(Options options, const std::set<int>& counts, int repeats,
              const std::function<Result(const Options&)>& run) {
  Runs runs;
  for (int repeat = 0; repeat < repeats; ++repeat, ++options.seed) {
    for (const int threads : counts) {
      options.threads = threads;
      Result result = run(options);
      if (options.stop != nullptr && *options.stop) return runs;
      runs[threads].push_back(std::move(result));
    }
  }
  return runs;
}

Sweep::Sweep(const Runs& runs, int cores, std::optional<Weight> target)
    : target(target), cores(cores) {
  Weight lowest_bound = std::numeric_limits<Weight>::max();
  for (const auto& [threads, results] : runs) {
    for (const Result& result : results) {
      const std::optional<Weight> value =
          result.weight ? result.weight : result.length;
      best = std::max(best, value);
      lowest_bound = std::min(lowest_bound, result.upper_bound.value_or(-1));
      undecided += result.stop_reason != StopReason::kFinished &&
                           result.stop_reason != StopReason::kDecided
                       ? 1
                       : 0;
    }
    rows.push_back(RowOf(threads, results));
    rows.back().above_cores = threads > cores;
  }
  if (best > lowest_bound) {
    throw std::runtime_error(
        "the runs disagree: one found an answer above another's proved bound");
  }
  MethodTime most;
  for (const auto& [method, total] : TotalsOf(rows[0].samples))
    most = std::ranges::max(most, total, {}, &MethodTime::seconds);
  busiest = most.method;
  if (target && lowest_bound >= target) measure = Measure::kTimeToLength;
  if (!target && undecided > 0) measure = RateOf(most);
  for (Row& row : rows) Compare(row, *this);
}

}  // namespace bix::cli
