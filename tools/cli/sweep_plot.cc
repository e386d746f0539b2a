#include <algorithm>
#include <cmath>

#include "absl/strings/str_format.h"
#include "cli/sweep_report.h"
#include "draw/svg.h"

namespace bix::cli {
namespace {

// A step of 1, 2 or 5 times a power of ten that gives up to ten ticks.
int TickStep(double range) {
  for (int power = 1;; power *= 10) {
    for (const int step : {power, 2 * power, 5 * power}) {
      if (range <= 10.0 * step) return step;
    }
  }
}

}  // namespace

std::string SweepSvg(const std::string& title, const Sweep& sweep,
                     const std::string& hollow) {
  constexpr std::string_view kColour = "#1c7ed6";
  const double base = sweep.rows.front().threads;
  const double right = sweep.rows.back().threads;
  double highest = right / base;
  for (const Sweep::Row& row : sweep.rows) {
    // A very wide interval runs off the plot, rather than flatten it.
    const double high = row.interval ? row.interval->high : row.speedup;
    highest = std::max(highest, std::min(high, 2 * row.speedup));
  }
  const double top = std::ceil(highest);
  const auto at = [&](double threads, double speedup) {
    return Point{60 + 500 * threads / right, 390 - 320 * speedup / top};
  };
  Svg svg(600, 450, title.empty() ? 30 : 0);
  svg.Text({20, 28}, title, 15);
  svg.Text({20, 54},
           "speedup in " + MeasureInWords(sweep) + "; bars are 95% intervals",
           12);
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
    if (row.interval) {
      const auto [low, high] = *row.interval;
      const std::string stroke = Svg::Stroke(kColour, 1.2);
      svg.Line(at(row.threads, low), at(row.threads, std::min(high, top)),
               stroke);
      for (const double end : {low, high}) {
        const auto [x, y] = at(row.threads, end);
        if (end <= top) svg.Line({x - 5, y}, {x + 5, y}, stroke);
      }
    }
    svg.Circle(
        place(row), 4.5,
        Svg::Stroke(kColour, 2) +
            absl::StrFormat(" fill=\"%s\"",
                            std::string(row.above_cores ? "#fff" : kColour)));
    // Labels that would overprint the next point are left out.
    if (&row != &sweep.rows.back() && place((&row)[1]).x - place(row).x < 30)
      continue;
    svg.Text({place(row).x + 6, place(row).y + 18},
             absl::StrFormat("%.3g", row.speedup), 11);
  }
  return svg.Finish();
}

}  // namespace bix::cli
