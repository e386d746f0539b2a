#include "cli/progress_table.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/str_format.h"
#include "cli/report.h"

namespace bix::cli {
namespace {

using absl::StrFormat;

std::string Duration(double seconds) {
  constexpr double kHour = 3600;
  constexpr double kDay = 24 * kHour;
  constexpr double kYear = 365 * kDay;
  if (seconds < 100) return StrFormat("%.0f s", std::max(seconds, 1.0));
  if (seconds < kHour) return StrFormat("%.0f min", seconds / 60);
  if (seconds < 2 * kDay) return StrFormat("%.1f h", seconds / kHour);
  if (seconds < kYear) return StrFormat("%.0f days", seconds / kDay);
  if (seconds < 1000 * kYear) return StrFormat("%.0f yr", seconds / kYear);
  return StrFormat("%.0e yr", seconds / kYear);
}

bool IsTimeForRow(double seconds, double last_row) {
  return seconds - last_row >= std::clamp(seconds / 5, 1.0, 60.0);
}

// Rounded down, so that only finished work shows as 100%.
std::string Percent(double share) {
  return StrFormat("%.1f%%", std::floor(1000 * share) / 10);
}

}  // namespace

void AuditProgress::operator()(double share_done) {
  const std::chrono::duration<double> since =
      std::chrono::steady_clock::now() - start_;
  const double seconds = since.count();
  if (!IsTimeForRow(seconds, last_row_) || share_done <= 0) return;
  *out_ << StrFormat("%7.0f s  %s done, about %s left\n", seconds,
                     Percent(share_done),
                     Duration(seconds * (1 / share_done - 1)));
  last_row_ = seconds;
}

void ProgressTable::Update(const Progress& progress) {
  const Result& now = progress.result;
  improved_ |= progress.improved;
  if (improved_ ? now.seconds < last_row_ + 1
                : !IsTimeForRow(now.seconds, last_row_))
    return;
  if (progress.proof_out_of_reach && !told_out_of_reach_) {
    out_ << "a proof looks out of reach; the run goes on looking for better "
            "answers\n";
    told_out_of_reach_ = true;
  }
  const std::string best =
      Exact(graph_, graph_.weighted() ? now.weight : now.length, "-");
  const std::string bound = Exact(graph_, now.upper_bound, "-");
  const auto width = static_cast<int>(std::max(best.size(), bound.size()));
  if (last_row_ == 0 || width > value_width_) {
    value_width_ = std::max(value_width_, width);
    PrintRow(
        {"seconds", "best", "bound", "exp./s", "est.done", "est.left", "of"},
        {"methods"});
  }
  std::vector<std::string> methods;
  methods.reserve(progress.methods.size());
  for (const auto& [method, share] : progress.methods)
    methods.push_back(StrFormat("%s %.0f%%", method, 100 * share));
  const auto& [done, left, length] = std::tie(
      progress.share_done, progress.seconds_left, progress.length_at_hand);
  PrintRow({StrFormat("%.*f", now.seconds < 1000 ? 1 : 0, now.seconds), best,
            bound, StrFormat("%.2g", progress.expansions_per_second),
            done ? Percent(*done) : "-", left ? Duration(*left) : "-",
            !done    ? "-"
            : length ? StrFormat("length %d", *length)
                     : "the proof"},
           methods);
  last_row_ = now.seconds;
  improved_ = false;
}

void ProgressTable::PrintRow(const std::vector<std::string>& cells,
                             const std::vector<std::string>& methods) {
  // A negative width aligns to the left.
  const std::array widths = {7, value_width_, value_width_, 7, 8, 9, -10};
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < cells.size(); ++i)
    parts.push_back(StrFormat("%s%*s", i == 0 ? "" : " ", widths[i], cells[i]));
  // An estimate may not stand without what it is of.
  constexpr int kEstimate = 4;
  parts[kEstimate] += parts[kEstimate + 1] + parts[kEstimate + 2];
  parts.resize(kEstimate + 1);
  for (const std::string& method : methods)
    parts.push_back((&method == methods.data() ? " " : ", ") + method);
  std::string row;
  for (const std::string& part : parts) {
    if (std::ssize(row) + std::ssize(part) > kTerminalColumns) break;
    row += part;
  }
  out_ << row + '\n';
}

}  // namespace bix::cli
