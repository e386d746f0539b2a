// Counts what many cores would contend for, which an emulated clock cannot see.
#ifndef BIX_BASE_CONTENTION_H_
#define BIX_BASE_CONTENTION_H_

#include <cstdint>
#include <mutex>

namespace bix {

// As in Parallelism. Each thread counts its own, and a Team adds them up.
struct Contention {
  static Contention& OfThisThread() {
    thread_local Contention own;
    return own;
  }

  std::int64_t shared_writes = 0;
  std::int64_t waits = 0;
};

inline void CountSharedWrites(int count = 1) {
  Contention::OfThisThread().shared_writes += count;
}

// For every lock that the workers of a solve share.
class CountedMutex {
 public:
  // NOLINTBEGIN(readability-identifier-naming): the standard library's names
  void lock() {
    CountSharedWrites();
    if (mutex_.try_lock()) return;
    ++Contention::OfThisThread().waits;
    mutex_.lock();
  }
  void unlock() { mutex_.unlock(); }
  // NOLINTEND(readability-identifier-naming)

 private:
  std::mutex mutex_;
};

}  // namespace bix

#endif  // BIX_BASE_CONTENTION_H_
