// The threads of one turn. Work moves between them as oneTBB tasks that carry
// it: a thread with some to spare spawns a task, and an idle one steals that.
//
// Other methods use the same arena meanwhile, so a task must have one of the
// turn's lanes. There is no count of the free ones for all threads to write.
// Each lane has a flag of its own, which the others look at in turn.
#ifndef BIX_PORTFOLIO_TEAM_H_
#define BIX_PORTFOLIO_TEAM_H_

#include <atomic>
#include <functional>
#include <limits>
#include <vector>

#include "base/task_group.h"
#include "portfolio/turn.h"

namespace bix {

class Team;

// The place of one task at a time. A task that runs out of work just returns.
class alignas(128) Lane {
 public:
  using Task = std::function<void(Lane&)>;
  static constexpr int kAll = std::numeric_limits<int>::max();

  // From 0 to below the turn's threads.
  int index() const { return index_; }
  Round& round() const;

  // Looks at up to so many other lanes. If one is free, spawns on it the task
  // that `make` returns, and returns true.
  bool Share(int looks, const auto& make) {
    Lane* const other = ClaimFree(looks);
    if (other != nullptr) other->Spawn(make());
    return other != nullptr;
  }
  // Spawns the task on up to so many free lanes.
  void Recruit(std::int64_t wanted, const Task& task);
  // For a guess at how finely to divide work. It looks at them all.
  int CountFree() const;

  // Of all its tasks in this turn.
  Work work;

 private:
  friend class Team;

  Lane* ClaimFree(int looks);
  void Spawn(Task task);
  void Run(const Task& task);

  Team* team_ = nullptr;
  int index_ = 0;
  int last_looked_at_ = 0;
  alignas(128) std::atomic<bool> free_ = true;
};

// The calling thread takes lane 0, so a turn gets on even if oneTBB has no
// other thread. Both return the sum of the lanes' work.
class Team {
 public:
  static Work Run(const Turn& turn, const Lane::Task& first);
  static Work RunOnEachLane(const Turn& turn, const Lane::Task& each);

 private:
  friend class Lane;

  explicit Team(const Turn& turn);

  // On the first of the lanes up to `end`, which starts the others.
  static void FanOut(Lane& first, int end, const Lane::Task& each);

  Round& round_;
  std::vector<Lane> lanes_;
  TaskGroup* group_ = nullptr;
};

inline Round& Lane::round() const { return team_->round_; }

}  // namespace bix

#endif  // BIX_PORTFOLIO_TEAM_H_
