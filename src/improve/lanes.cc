#include "improve/lanes.h"

#include "improve/annealer.h"

namespace bix {

Work Lanes::Run(const Turn& turn,
                const std::function<Job(int lane)>& make_job) {
  const std::int64_t most_steps =
      turn.round.limits().steps.value_or(kUnbounded) / turn.threads;
  return turn.OnEachThread([&](int lane) {
    Job& job = jobs_[lane];
    if (job.done()) job = make_job(lane);
    Work work;
    while (work.steps <= most_steps && !turn.round.Over(work.effort)) {
      if (!job.Resume()) {
        exhausted_ = true;
        break;
      }
      work.effort += job.effort();
      work.steps = work.effort / kEffortPerStep;
    }
    return work;
  });
}

}  // namespace bix
