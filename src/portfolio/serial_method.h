#ifndef BIX_PORTFOLIO_SERIAL_METHOD_H_
#define BIX_PORTFOLIO_SERIAL_METHOD_H_

#include "portfolio/method.h"

namespace bix {

// A method that is a single job, on one thread of rank 0. It saves nothing: the
// incumbent keeps its bound, and a resumed run begins the job again.
class SerialMethod : public Method {
 public:
  using Method::Method;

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
    return {bound_, working() ? 1 : 0, delay()};
  }

 protected:
  bool working() const { return !job_.done(); }
  // A job that is cut short outlives the members of a derived class, so its
  // locals must not need them to be destroyed.
  virtual Job Solve() = 0;
  // These two are as in MethodStatus.
  virtual Effort delay() const { return 0; }
  Value bound_ = kNoAnswer;

 private:
  Job job_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_SERIAL_METHOD_H_
