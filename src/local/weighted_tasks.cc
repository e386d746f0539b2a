#include "local/weighted_tasks.h"

#include "base/time_shares.h"

namespace bix {

Job RunInProportion(std::vector<WeightedTask> tasks, Effort overhead) {
  constexpr Effort kEffortOfChoosing = 300;
  TimeShares shares;
  for (const WeightedTask& task : tasks)
    shares.Open(task.share, task.head_start);
  for (int next = 0; (next = shares.FurthestBehind()) >= 0;) {
    Effort effort = overhead;
    for (Job job = tasks[next].start(); job.Resume(); effort += job.effort())
      co_yield job.effort();
    shares.Charge(next, static_cast<double>(effort));
    co_yield kEffortOfChoosing;
  }
}

}  // namespace bix
