#include "cli/sweep_report.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"

namespace bix::cli {
namespace {

using absl::StrFormat;
using Columns = nlohmann::ordered_json;

constexpr std::array kMeasureNames = {
    "time_to_prove", "time_to_length", "steps_per_second",
    "expansions_per_second", "work_per_second"};

std::set<std::string> MethodsOf(const Sweep& sweep) {
  std::set<std::string> methods;
  for (const Sweep::Row& row : sweep.rows) {
    for (const auto& [method, part] : row.methods) methods.insert(method);
  }
  return methods;
}

double PartOf(const Sweep::Row& row, const std::string& method) {
  return row.methods.contains(method) ? row.methods.at(method) : 0;
}

// The first and the last columns, between which CSV has the methods.
Columns TimesOf(const Sweep& sweep, const Sweep::Row& row) {
  const auto [fastest, slowest] =
      std::ranges::minmax_element(row.samples, {}, &Result::seconds);
  return {{"threads", row.threads},
          {"seconds", row.seconds},
          {"speedup", row.speedup},
          {"efficiency", row.efficiency},
          {"expansions", std::llround(row.expansions)},
          {"min_seconds", fastest->seconds},
          {"max_seconds", slowest->seconds},
          {"expansions_per_second", row.expansions_per_second},
          {"extra_expansions", row.extra_expansions},
          {"above_cores", row.above_cores},
          {"compares", sweep.target            ? "time_to_target"
                       : IsRate(sweep.measure) ? "throughput"
                                               : "time"},
          {"busy", row.busy}};
}

Columns AnalysisOf(const Sweep& sweep, const Sweep::Row& row) {
  return {
      {"measure", kMeasureNames[static_cast<int>(sweep.measure)]},
      {"speedup_low", row.interval ? Columns(row.interval->low) : nullptr},
      {"speedup_high", row.interval ? Columns(row.interval->high) : nullptr},
      {"work_avoided", row.work_avoided},
      {"work_faster", row.work_faster},
      {"steps_per_second", row.steps_per_second},
      {"shared_writes", row.shared_writes},
      {"waits", row.waits}};
}

Columns SamplesOf(const Sweep::Row& row) {
  Columns samples;
  for (const Result& run : row.samples) {
    samples.push_back({{"seconds", run.seconds},
                       {"seed", run.seed},
                       {"expansions", run.expansions},
                       {"steps", run.steps},
                       {"stop_reason", to_string(run.stop_reason)}});
  }
  return samples;
}

std::string Label(const Sweep::Row& row) {
  return StrFormat("%s%d", row.above_cores ? "*" : "", row.threads);
}

std::string SpeedupTable(const Sweep& sweep) {
  constexpr absl::string_view kRow = "%7s %10s %8s %15s %10s %12s %11s\n";
  std::string text =
      StrFormat(kRow, "threads", "median s", "speedup", "95% interval",
                "efficiency", "work avoided", "done faster");
  for (const Sweep::Row& row : sweep.rows) {
    text += StrFormat(
        kRow, Label(row), StrFormat("%.4f", row.seconds),
        StrFormat("%.2f", row.speedup),
        row.interval && &row != sweep.rows.data()
            ? StrFormat("%.3g to %.3g", row.interval->low, row.interval->high)
            : "-",
        StrFormat("%.0f%%", 100 * row.efficiency),
        IsRate(sweep.measure) ? "-" : StrFormat("%.2f", row.work_avoided),
        StrFormat("%.2f", row.work_faster));
  }
  return text;
}

std::string SharesTable(const Sweep& sweep) {
  std::string text =
      StrFormat("\n%7s %5s %9s %8s", "threads", "busy", "writes/s", "waits/s");
  const std::set<std::string> methods = MethodsOf(sweep);
  for (const std::string& method : methods) text += " " + method;
  for (const Sweep::Row& row : sweep.rows) {
    text += StrFormat("\n%7s %4.0f%% %9.0f %8.0f", Label(row), 100 * row.busy,
                      row.shared_writes, row.waits);
    for (const std::string& method : methods)
      text += StrFormat("%*.0f%%", method.size(), 100 * PartOf(row, method));
  }
  return text + "\n";
}

std::string SamplesTable(const Sweep& sweep) {
  std::string text = StrFormat("\n%7s  seconds of each run, from seed %d\n",
                               "threads", sweep.rows[0].samples[0].seed);
  for (const Sweep::Row& row : sweep.rows) {
    text += StrFormat("%7s ", Label(row));
    for (const Result& run : row.samples)
      text += StrFormat(" %9.4f", run.seconds);
    text += '\n';
  }
  return text;
}

std::string Conclusion(const Graph& graph, const Sweep& sweep) {
  if (IsRate(sweep.measure))
    return "Runs ended at a limit, so the speedup is one of throughput.\n";
  if (sweep.undecided > 0) {
    return StrFormat(
        "%d runs met a limit first. Each counts as that long, which is too "
        "short.\n",
        sweep.undecided);
  }
  if (sweep.target) {
    return StrFormat("Every run %s %s.\n",
                     sweep.best >= sweep.target ? "reached" : "ruled out",
                     format_weight(graph, *sweep.target));
  }
  return sweep.best ? "Every run proved the same optimum, " +
                          format_weight(graph, *sweep.best) + ".\n"
                    : "Every run proved that there is no answer.\n";
}

}  // namespace

std::string MeasureInWords(const Sweep& sweep) {
  const std::array<std::string, kMeasureNames.size()> words = {
      "time to prove", "time to a length", "steps a second",
      "expansions a second", sweep.busiest + "'s work a second"};
  return words[static_cast<int>(sweep.measure)];
}

std::string SweepTable(const Graph& graph, const Sweep& sweep) {
  std::string text =
      "Speedup in " + MeasureInWords(sweep) + "\n\n" + SpeedupTable(sweep) +
      SharesTable(sweep) + SamplesTable(sweep) +
      "\nThe speedup is work avoided times work done faster. Busy is the share "
      "of the\nthreads' time that went on work. Shared writes and waits are "
      "for each thread.\n";
  if (sweep.rows.back().above_cores)
    text += StrFormat("* More threads than this machine's %d cores.\n",
                      sweep.cores);
  if (sweep.rows[0].threads > 1)
    text += StrFormat("Ratios are to %d threads.\n", sweep.rows[0].threads);
  return text + Conclusion(graph, sweep);
}

std::string SweepJson(const Graph& graph, const Sweep& sweep) {
  Columns runs;
  for (const Sweep::Row& row : sweep.rows) {
    Columns columns = TimesOf(sweep, row);
    columns["methods"] = row.methods;
    columns.update(AnalysisOf(sweep, row));
    columns["samples"] = SamplesOf(row);
    runs.push_back(std::move(columns));
  }
  // A weight is written exactly, which a double might not hold.
  return StrFormat(R"({"runs": %s, "optimum": %s, "cores": %d})"
                   "\n",
                   runs.dump(),
                   sweep.best && sweep.undecided == 0 && !sweep.target
                       ? format_weight(graph, *sweep.best)
                       : "null",
                   sweep.cores);
}

std::string SweepCsv(const Sweep& sweep) {
  std::string text;
  for (const Sweep::Row& row : sweep.rows) {
    Columns columns = TimesOf(sweep, row);
    for (const std::string& method : MethodsOf(sweep))
      columns[method] = PartOf(row, method);
    columns.update(AnalysisOf(sweep, row));
    columns["samples"] = absl::StrJoin(row.samples, " ",
                                       [](std::string* all, const Result& run) {
                                         *all += StrFormat("%.9g", run.seconds);
                                       });
    std::vector<std::string> names;
    std::vector<std::string> fields;
    for (const auto& column : columns.items()) {
      names.push_back(column.key());
      fields.push_back(column.value().is_null() ? "" : column.value().dump());
    }
    if (text.empty()) text = absl::StrJoin(names, ",") + "\n";
    text += absl::StrJoin(fields, ",") + "\n";
  }
  return text;
}

}  // namespace bix::cli
