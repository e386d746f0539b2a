#include "local/improver.h"

#include "local/annealer.h"
#include "local/short_answer.h"

namespace bix {

void Improver::Begin() { OfferShortAnswer(context_); }

Work Improver::Run(const Turn& turn) {
  const std::int64_t most_steps =
      turn.round.limits().steps.value_or(kUnbounded) / turn.threads;
  return turn.OnEachThread([&](int lane) {
    Job& job = jobs_[lane];
    if (job.done()) job = MakeJob(context_.RandomFor(name(), lane));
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

MethodStatus Improver::Synchronize() {
  return {.width = exhausted_ ? 0 : context_.threads, .warm_up = warm_up()};
}

}  // namespace bix
