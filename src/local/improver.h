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
  Improver(const MethodKind& kind, const Context& context)
      : Method(kind), context_(context), jobs_(context.threads) {}

  void Begin() override;
  Work Run(const Turn& turn) final;
  MethodStatus Synchronize() final;

 protected:
  const Context& context() const { return context_; }
  // Rank 0 passes on the best of what it is given, from anywhere.
  bool loads_news() const { return context_.rank == 0; }

 private:
  // It ends only if it has nothing to work on.
  virtual Job MakeJob(Random random) = 0;
  // As in MethodStatus.
  virtual Effort warm_up() const { return 0; }

  const Context& context_;
  std::vector<Job> jobs_;

  std::atomic<bool> exhausted_ = false;
};

}  // namespace bix

#endif  // BIX_LOCAL_IMPROVER_H_
