#ifndef BIX_LOCAL_IMPROVER_H_
#define BIX_LOCAL_IMPROVER_H_

#include <atomic>
#include <vector>

#include "base/job.h"
#include "portfolio/method.h"

namespace bix {

// A method that only looks for answers, with a job for each thread.
class Improver : public Method {
 public:
  explicit Improver(const Context& context)
      : context_(context), jobs_(context.threads) {}

  bool proves() const final { return false; }
  void Begin() override;
  Work Run(const Turn& turn) final;
  MethodStatus Synchronize() final;

 protected:
  const Context& context() const { return context_; }
  // What rank 0 is given before its first turn is from a checkpoint or from the
  // user, so the other ranks have yet to hear of it.
  bool loads_news() const { return context_.rank == 0 && !started_; }

 private:
  // It ends only if it has nothing to work on.
  virtual Job MakeJob(Random random) = 0;
  // As in MethodStatus.
  virtual Effort warm_up() const { return 0; }

  const Context& context_;
  std::vector<Job> jobs_;
  bool started_ = false;
  std::atomic<bool> exhausted_ = false;
};

}  // namespace bix

#endif  // BIX_LOCAL_IMPROVER_H_
