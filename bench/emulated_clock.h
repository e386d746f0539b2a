#ifndef BIX_BENCH_EMULATED_CLOCK_H_
#define BIX_BENCH_EMULATED_CLOCK_H_

#include <atomic>
#include <thread>

namespace bix {

// While one exists, std::chrono::steady_clock runs as if each of the process's
// threads had a core to itself.
//
// The kernel divides the real cores evenly between the n threads that can run.
// So while the process uses c seconds of processor time, each of them gets c /
// n, and that is how far the clock moves. Serial stretches, waits and extra
// work all show. Contention for caches and memory does not. The count is that
// of the whole machine, so nothing else may run. Linux only.
class EmulatedClock {
 public:
  EmulatedClock();
  ~EmulatedClock();

 private:
  std::atomic<bool> stop_ = false;
  std::thread sampler_;
};

}  // namespace bix

#endif  // BIX_BENCH_EMULATED_CLOCK_H_
