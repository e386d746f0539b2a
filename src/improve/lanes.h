#ifndef BIX_IMPROVE_LANES_H_
#define BIX_IMPROVE_LANES_H_

#include <functional>
#include <vector>

#include "base/job.h"
#include "method/turn.h"

namespace bix {

// An endless job of local search for each thread, which is made when first
// needed.
class Lanes {
 public:
  explicit Lanes(int threads) : jobs_(threads) {}

  Work Run(const Turn& turn, const std::function<Job(int lane)>& make_job);

 private:
  std::vector<Job> jobs_;
};

}  // namespace bix

#endif  // BIX_IMPROVE_LANES_H_
