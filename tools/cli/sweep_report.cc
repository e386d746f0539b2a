#include <algorithm>
#include <cmath>
#include <set>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "cli/sweep.h"
#include "draw/svg.h"

namespace bix::cli {
namespace {

using absl::StrFormat;
using Columns = std::vector<std::pair<std::string, std::string>>;

// The same for JSON and CSV, which then each add the methods.
Columns ColumnsOf(const Sweep& sweep, const Sweep::Row& row) {
  const auto number = [](double value) { return StrFormat("%.9g", value); };
  return {{"threads", number(row.threads)},
          {"seconds", number(row.seconds)},
          {"speedup", number(row.speedup)},
          {"efficiency", number(row.efficiency)},
          {"expansions", StrFormat("%.0f", row.expansions)},
          {"min_seconds", number(row.fastest)},
          {"max_seconds", number(row.slowest)},
          {"expansions_per_second", number(row.expansions_per_second)},
          {"extra_expansions", number(row.extra_expansions)},
          {"above_cores", row.above_cores ? "true" : "false"},
          {"compares", sweep.to_target    ? "\"time_to_target\""
                       : sweep.throughput ? "\"throughput\""
                                          : "\"time\""},
          {"busy", number(row.busy)}};
}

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

std::string SharesTable(const Sweep& sweep) {
  std::string text = StrFormat("\n%8s %6s", "threads", "busy");
  const std::set<std::string> methods = MethodsOf(sweep);
  for (const std::string& method : methods) text += StrFormat(" %12s", method);
  for (const Sweep::Row& row : sweep.rows) {
    text += StrFormat("\n%8d %5.0f%%", row.threads, 100 * row.busy);
    for (const std::string& method : methods)
      text += StrFormat(" %11.0f%%", 100 * PartOf(row, method));
  }
  return text +
         "\n\nBusy is the share of the threads' time that went on work, which "
         "the methods divide.\n";
}

// A step of 1, 2 or 5 times a power of ten that gives up to ten ticks.
int TickStep(double range) {
  for (int power = 1;; power *= 10) {
    for (const int step : {power, 2 * power, 5 * power}) {
      if (range <= 10.0 * step) return step;
    }
  }
}

}  // namespace

std::string SweepTable(const Graph& graph, const Sweep& sweep) {
  constexpr absl::string_view kRow = "%8s %10s %21s %8s %11s %12s %13s %8s\n";
  std::string text =
      StrFormat(kRow, "threads", "median s", "spread s", "speedup",
                "efficiency", "expansions", "expansions/s", "extra");
  for (const Sweep::Row& row : sweep.rows) {
    text += StrFormat(
        kRow, StrFormat("%s%d", row.above_cores ? "*" : "", row.threads),
        StrFormat("%.4f", row.seconds),
        StrFormat("%.4f-%.4f", row.fastest, row.slowest),
        StrFormat("%.2f", row.speedup),
        StrFormat("%.0f%%", 100 * row.efficiency),
        StrFormat("%.0f", row.expansions),
        StrFormat("%.3g", row.expansions_per_second),
        sweep.throughput ? "-"
                         : StrFormat("%+.1f%%", 100 * row.extra_expansions));
  }
  text += SharesTable(sweep);
  if (sweep.rows.back().above_cores)
    text += StrFormat("* More threads than this machine's %d cores.\n",
                      sweep.cores);
  if (sweep.rows[0].threads > 1)
    text += StrFormat("Ratios are to %d threads.\n", sweep.rows[0].threads);
  if (sweep.to_target) {
    return text + StrFormat(
                      "Times are to decide the target, with a new seed for "
                      "each repeat; %d runs hit the time limit first.\n",
                      sweep.undecided);
  }
  if (sweep.throughput) {
    return text +
           "Not every run finished, so speedup compares throughput: the "
           "search's expansions a second.\n";
  }
  return text + (sweep.optimum
                     ? "Every run proved the same optimum, " +
                           format_weight(graph, *sweep.optimum) + ".\n"
                     : "Every run proved that there is no answer.\n");
}

std::string SweepJson(const Graph& graph, const Sweep& sweep) {
  const auto member = [](std::string* text, const auto& column) {
    *text += StrFormat("\"%s\": %s", column.first, column.second);
  };
  const auto object = [&](std::string* text, const Sweep::Row& row) {
    Columns parts;
    for (const auto& [method, part] : row.methods)
      parts.emplace_back(method, StrFormat("%.4g", part));
    Columns columns = ColumnsOf(sweep, row);
    columns.emplace_back("methods",
                         "{" + absl::StrJoin(parts, ", ", member) + "}");
    *text += "{" + absl::StrJoin(columns, ", ", member) + "}";
  };
  return StrFormat(R"({"runs": [%s], "optimum": %s, "cores": %d})"
                   "\n",
                   absl::StrJoin(sweep.rows, ", ", object),
                   sweep.optimum && !sweep.throughput && !sweep.to_target
                       ? format_weight(graph, *sweep.optimum)
                       : "null",
                   sweep.cores);
}

std::string SweepCsv(const Sweep& sweep) {
  const auto line = [&](const Sweep::Row& row, auto part) {
    const auto field = [&](std::string* text, const auto& column) {
      *text += column.*part;
    };
    Columns columns = ColumnsOf(sweep, row);
    for (const std::string& method : MethodsOf(sweep))
      columns.emplace_back(method, StrFormat("%.4g", PartOf(row, method)));
    return absl::StrJoin(columns, ",", field) + "\n";
  };
  std::string text = line(sweep.rows[0], &Columns::value_type::first);
  for (const Sweep::Row& row : sweep.rows)
    text += line(row, &Columns::value_type::second);
  return text;
}

std::string SweepSvg(const std::string& title, const Sweep& sweep,
                     const std::string& hollow) {
  constexpr std::string_view kColour = "#1c7ed6";
  const double base = sweep.rows.front().threads;
  const double right = sweep.rows.back().threads;
  const double top = std::ceil(
      std::max(right / base,
               std::ranges::max(sweep.rows, {}, &Sweep::Row::speedup).speedup));
  const auto at = [&](double threads, double speedup) {
    return Point{60 + 500 * threads / right, 390 - 320 * speedup / top};
  };
  Svg svg(600, 450, title.empty() ? 30 : 0);
  svg.Text({20, 28}, title, 15);
  svg.Text({20, 54},
           sweep.throughput ? "speedup in expansions a second" : "speedup", 12);
  svg.Text({310, 435},
           sweep.rows.back().above_cores ? "threads (hollow: " + hollow + ")"
                                         : "threads",
           12, "middle");
  for (int speedup = 0; speedup <= top; speedup += TickStep(top)) {
    svg.Line(at(0, speedup), at(right, speedup), Svg::Stroke("#dee2e6", 1));
    svg.Text({52, at(0, speedup).y + 4}, std::to_string(speedup), 12, "end");
  }
  for (int threads = 0; threads <= right; threads += TickStep(right)) {
    svg.Text({at(threads, 0).x, 410}, std::to_string(threads), 12, "middle");
  }
  const Point ideal = at(right, right / base);
  svg.Line(at(0, 0), ideal,
           Svg::Stroke("#868e96", 1.5) + " stroke-dasharray=\"5 5\"");
  svg.Text({ideal.x - 10, ideal.y - 6}, "ideal", 12, "end");
  const auto place = [&](const Sweep::Row& row) {
    return at(row.threads, row.speedup);
  };
  for (std::size_t i = 1; i < sweep.rows.size(); ++i) {
    svg.Line(place(sweep.rows[i - 1]), place(sweep.rows[i]),
             Svg::Stroke(kColour, 2.5));
  }
  for (const Sweep::Row& row : sweep.rows) {
    svg.Circle(place(row), 4.5,
               Svg::Stroke(kColour, 2) +
                   StrFormat(" fill=\"%s\"",
                             std::string(row.above_cores ? "#fff" : kColour)));
    // Labels that would overprint the next point are left out.
    if (&row != &sweep.rows.back() && place((&row)[1]).x - place(row).x < 30)
      continue;
    svg.Text({place(row).x + 6, place(row).y + 18},
             StrFormat("%.2f", row.speedup), 11);
  }
  return svg.Finish();
}

}  // namespace bix::cli
