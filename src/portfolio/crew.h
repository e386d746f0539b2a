#ifndef BIX_PORTFOLIO_CREW_H_
#define BIX_PORTFOLIO_CREW_H_

#include <functional>
#include <utility>

#include "portfolio/turn.h"

namespace bix {

// Loops on the threads of whichever turn is running, for a Job that lasts for
// many turns.
class Crew {
 public:
  explicit Crew(int most_threads) : most_threads_(most_threads) {}

  int most_threads() const { return most_threads_; }

  // Resumes the job until it ends or the round does.
  Work Run(Job& job, const Turn& turn) {
    turn_ = &turn;
    while (!turn.round.Over(work_.effort / turn.threads) && job.Resume())
      work_.effort += job.effort();
    return std::exchange(work_, {});
  }

  // For that job: as Turn::ForEach().
  void ForEach(int count,
               const std::function<Effort(int lane, int item)>& body) {
    work_ += turn_->ForEach(count, body);
  }

 private:
  int most_threads_;
  const Turn* turn_ = nullptr;
  Work work_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_CREW_H_
