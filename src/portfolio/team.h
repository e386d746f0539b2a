#ifndef BIX_PORTFOLIO_TEAM_H_
#define BIX_PORTFOLIO_TEAM_H_

#include <atomic>
#include <functional>
#include <mutex>

#include "base/task_group.h"
#include "portfolio/turn.h"

namespace bix {

// The threads of one turn. The calling thread starts alone, and any thread that
// has work to spare recruits idle ones, as oneTBB tasks. A thread that runs out
// of work just returns, and so never waits. Since the caller works too, a turn
// gets on even if oneTBB has no other thread free.
class Team {
 public:
  // One thread's part, until it has nothing to do or the round is over.
  using Serve = std::function<Work(Team&)>;

  // Returns the sum of what all the threads return.
  static Work Run(const Turn& turn, const Serve& serve);

  Round& round() const { return round_; }
  int idle() const { return idle_.load(std::memory_order_relaxed); }
  // Starts up to so many idle threads on `serve`.
  void Recruit(std::int64_t wanted);

 private:
  Team(const Turn& turn, const Serve& serve)
      : round_(turn.round), serve_(serve), idle_(turn.threads - 1) {}

  void Spawn(int count);
  void Join();

  Round& round_;
  const Serve& serve_;
  TaskGroup* group_ = nullptr;
  // Busy threads read it often, and write it seldom.
  alignas(128) std::atomic<int> idle_;
  alignas(128) std::mutex mutex_;
  Work done_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_TEAM_H_
