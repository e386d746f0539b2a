#include "solve/progress.h"

#include <algorithm>
#include <functional>
#include <optional>

#include "solve/tuning.h"

namespace bix {

void DescribeWork(const Methods& methods, const Standing& total,
                  const Schedule& schedule, Progress& progress) {
  // Beyond this, a forecast says only that no sample could be taken.
  constexpr double kMeaningless = 1e150;
  const double seconds = progress.result.seconds;
  progress.expansions_per_second =
      static_cast<double>(total.expansions) / seconds;

  std::optional<Forecast> nearest;
  double effort_per_second = 0;
  for (int m = 0; m < std::ssize(methods); ++m) {
    const MethodReport& status = total.statuses[m];
    if (status.width == 0) continue;
    progress.methods.push_back(
        {std::string(methods[m]->name()), schedule.share(m)});
    if (status.forecast && !status.forecast->placeholder &&
        (!nearest || status.forecast->effort_left < nearest->effort_left)) {
      nearest = status.forecast;
      progress.length_at_hand =
          nearest->for_one_length ? std::optional(status.bound) : std::nullopt;
      effort_per_second = static_cast<double>(total.efforts[m]) / seconds;
    }
  }
  std::ranges::stable_sort(progress.methods, std::greater(),
                           &Progress::Activity::share);
  if (!nearest) return;

  const double left = nearest->effort_left;
  progress.share_done =
      nearest->effort_done / std::max(nearest->effort_done + left, 1.0);
  if (left < kMeaningless && effort_per_second > 0)
    progress.seconds_left = left / effort_per_second;
  // The first samples are too short to go by.
  progress.proof_out_of_reach = seconds > kSecondsBeforeVerdict &&
                                left > kHorizonsOutOfReach * schedule.horizon();
}

}  // namespace bix
