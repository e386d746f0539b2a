#ifndef BIX_IMPROVE_LANES_H_
#define BIX_IMPROVE_LANES_H_

#include <functional>
#include <vector>

#include <atomic>
#include "base/job.h"
#include "method/turn.h"

namespace bix {

// A job of local search for each thread, which is made when first
// needed.
class Lanes {
 public:
  explicit Lanes(int threads) : jobs_(threads) {}

  Work Run(const Turn& turn, const std::function<Job(int lane)>& make_job);
  // 0 once a job has found that it has nothing to work on.
  int width() const { return exhausted_ ? 0 : static_cast<int>(jobs_.size()); }

 private:
  std::atomic<bool> exhausted_ = false;
  std::vector<Job> jobs_;
};

}  // namespace bix

#endif  // BIX_IMPROVE_LANES_H_
