#ifndef BIX_PORTFOLIO_MEMORY_H_
#define BIX_PORTFOLIO_MEMORY_H_

#include <atomic>
#include <cstdint>

#include "base/contention.h"

namespace bix {

// The memory of one solve, which its methods take as they grow. Each says what
// it holds after every small step, and gives way if the whole is then
// overdrawn. Safe to use from any number of threads.
class MemoryBudget {
 public:
  explicit MemoryBudget(std::int64_t bytes) : limit_(bytes) {}

  std::int64_t limit() const { return limit_; }
  std::int64_t free() const {
    return limit_ - used_.load(std::memory_order_relaxed);
  }
  bool overdrawn() const { return free() < 0; }

  // For a warning to the user.
  void NoteIdleThreads() { left_threads_idle_ = true; }
  bool left_threads_idle() const { return left_threads_idle_; }

 private:
  friend class Holding;

  const std::int64_t limit_;
  std::atomic<std::int64_t> used_ = 0;
  std::atomic<bool> left_threads_idle_ = false;
};

// One owner's part of a budget, which must outlive it.
class Holding {
 public:
  explicit Holding(MemoryBudget& budget) : budget_(budget) {}
  Holding(const Holding&) = delete;
  ~Holding() { Set(0); }

  MemoryBudget& budget() const { return budget_; }
  std::int64_t bytes() const { return bytes_.load(std::memory_order_relaxed); }
  void Set(std::int64_t bytes) {
    if (bytes == this->bytes()) return;
    budget_.used_ += bytes - bytes_.exchange(bytes);
    CountSharedWrites();
  }
  void Add(std::int64_t bytes) {
    bytes_ += bytes;
    budget_.used_ += bytes;
    CountSharedWrites();
  }

 private:
  MemoryBudget& budget_;
  std::atomic<std::int64_t> bytes_ = 0;
};

// What a method needs that it does not count for itself, such as arrays over
// the graph. These are estimates, and should err on the high side.
struct Footprint {
  std::int64_t for_each_thread = 0;
  std::int64_t shared = 0;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_MEMORY_H_
