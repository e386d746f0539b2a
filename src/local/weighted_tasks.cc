#include "local/weighted_tasks.h"

#include <algorithm>

namespace bix {

Job RunInProportion(std::vector<WeightedTask> tasks, Effort overhead) {
  constexpr Effort kEffortOfChoosing = 300;
  while (true) {
    WeightedTask& task =
        *std::ranges::min_element(tasks, {}, &WeightedTask::spent);
    Effort effort = overhead;
    for (Job job = task.start(); job.Resume(); effort += job.effort())
      co_yield job.effort();
    task.spent += static_cast<double>(effort) / task.share;
    co_yield kEffortOfChoosing;
  }
}

}  // namespace bix
