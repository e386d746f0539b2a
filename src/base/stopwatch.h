#ifndef BIX_BASE_STOPWATCH_H_
#define BIX_BASE_STOPWATCH_H_

#include <chrono>

namespace bix {

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
};

}  // namespace bix

#endif  // BIX_BASE_STOPWATCH_H_
