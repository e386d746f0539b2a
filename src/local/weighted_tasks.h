#ifndef BIX_LOCAL_WEIGHTED_TASKS_H_
#define BIX_LOCAL_WEIGHTED_TASKS_H_

#include <functional>
#include <vector>

#include "base/job.h"

namespace bix {

// A kind of short job, to be done again and again.
struct WeightedTask {
  std::function<Job()> start;
  // Its part of the effort, relative to the others'.
  double share;
  // As in TimeShares::Open().
  double head_start = 0;
};

// Always does the one that is furthest behind its share, while any has one.
// Each start is charged `overhead`, so that a task with nothing to work on
// waits a little.
Job RunInProportion(std::vector<WeightedTask> tasks, Effort overhead);

}  // namespace bix

#endif  // BIX_LOCAL_WEIGHTED_TASKS_H_
