#ifndef BIX_PORTFOLIO_TURN_H_
#define BIX_PORTFOLIO_TURN_H_

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>

#include "base/effort.h"
#include "base/job.h"
#include "base/stopwatch.h"
#include "bix/result.h"
#include "portfolio/incumbent.h"

namespace bix {

// What some threads have done.
struct Work {
  Work& operator+=(const Work& other);

  Effort effort = 0;
  std::int64_t expansions = 0;
  std::int64_t steps = 0;
  Parallelism parallelism = {};
  // The time that threads spent working, less the time that it all took.
  double extra_seconds = 0;
  // By how much they raised the incumbent.
  Value gain = 0;
  // The nodes that the state table has dropped, and Result::prunes.
  std::int64_t dominated = 0;
  std::map<std::string, std::int64_t> prunes = {};
};

// A stretch of time in which one or more methods work. Between rounds no worker
// runs and all the open work is plain data, so bounds, checkpoints and
// callbacks need no locks and always see one consistent state.
class Round {
 public:
  struct Limits {
    double seconds = std::numeric_limits<double>::infinity();
    // For any one thread.
    Effort effort = kUnbounded;
    // For all the threads together.
    std::optional<std::int64_t> expansions = {};
    std::optional<std::int64_t> steps = {};
    const std::atomic<bool>* stop = nullptr;
  };

  Round(const Limits& limits, const Incumbent& incumbent)
      : limits_(limits),
        incumbent_(incumbent),
        expansions_left_(limits.expansions.value_or(0)) {}

  const Limits& limits() const { return limits_; }
  const Incumbent& incumbent() const { return incumbent_; }

  // Each thread asks every few dozen microseconds, with the effort that it has
  // spent. No step between two such looks may be worse than linear in the
  // graph.
  bool Over(Effort effort);
  // Ends the round for every thread.
  void End() { over_ = true; }
  bool ended() const { return over_.load(std::memory_order_relaxed); }

  // Calls `search` with how many expansions it may make, up to `wanted`.
  template <class Search>
  Work WithExpansions(std::int64_t wanted, Search search) {
    if (!limits_.expansions) return search(wanted);
    std::int64_t& held = HeldByThisThread(wanted);
    Work work = search(std::min(held, wanted));
    held -= work.expansions;
    return work;
  }

  // An error in one thread must not leave the others to wait for it.
  void EndOnError(const std::function<void()>& work);

  // Resumes the job until it ends or the round does, and adds to `effort`.
  // Returns whether the job has ended.
  bool Finish(Job& job, Effort& effort);

 private:
  static std::int64_t NextNumber();
  // The expansions that the calling thread may make.
  std::int64_t& HeldByThisThread(std::int64_t wanted);

  const Limits limits_;
  const Incumbent& incumbent_;
  Stopwatch stopwatch_;
  std::atomic<bool> over_ = false;
  // Tells it from other rounds, if it has a limit on expansions.
  const std::int64_t number_ = limits_.expansions ? NextNumber() : 0;
  // Those that no thread holds.
  alignas(128) std::atomic<std::int64_t> expansions_left_;
};

// One method's part in a round.
struct Turn {
  // Calls `work` as a oneTBB task for each lane from 0 to `threads` - 1, and
  // adds up what they return. The calling thread takes lane 0.
  Work OnEachThread(const std::function<Work(int lane)>& work) const;
  // Calls `body`, which returns its effort, for each item below `count`. No two
  // calls at a time have the same lane.
  Work ForEach(int count,
               const std::function<Effort(int lane, int item)>& body) const;

  Round& round;
  int threads = 1;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_TURN_H_
