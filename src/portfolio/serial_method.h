#ifndef BIX_PORTFOLIO_SERIAL_METHOD_H_
#define BIX_PORTFOLIO_SERIAL_METHOD_H_

#include "portfolio/method.h"

namespace bix {

// A method that is a single job, on one thread of rank 0. It saves nothing: the
// incumbent keeps its bound, and a resumed run begins the job again.
class SerialMethod : public Method {
 public:
  void Begin() final {
    job_ = Solve();
    bound_ = kUnbounded;
  }

  Work Run(const Turn& turn) final {
    Work work;
    turn.round.Finish(job_, work.effort);
    return work;
  }

  MethodStatus Synchronize() final {
    MethodStatus status = job_.done() ? MethodStatus{} : Advice();
    status.bound = bound_;
    status.width = job_.done() ? 0 : 1;
    return status;
  }

 protected:
  // A job that is cut short outlives the members of a derived class, so its
  // locals must not need them to be destroyed.
  virtual Job Solve() = 0;
  // What the schedule should know while the job lasts.
  virtual MethodStatus Advice() const = 0;

  // As in MethodStatus.
  Value bound_ = kNoAnswer;

 private:
  Job job_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_SERIAL_METHOD_H_
