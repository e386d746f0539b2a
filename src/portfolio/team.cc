#include "portfolio/team.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/contention.h"

namespace bix {

Lane* Lane::ClaimFree(int looks) {
  const auto count = static_cast<int>(team_->lanes_.size());
  for (looks = std::min(looks, count); looks > 0; --looks) {
    if (++last_looked_at_ == count) last_looked_at_ = 0;
    Lane& other = team_->lanes_[last_looked_at_];
    if (other.free_.load(std::memory_order_relaxed) &&
        other.free_.exchange(false, std::memory_order_acquire))
      return &other;
  }
  return nullptr;
}

// Each recruit brings half of the rest.
void Lane::Recruit(std::int64_t wanted, const Task& task) {
  wanted = std::min<std::int64_t>(wanted, std::ssize(team_->lanes_));
  const auto recruit = [&]() -> Task {
    const std::int64_t more = (wanted - 1) / 2;
    wanted -= 1 + more;
    return [more, task](Lane& lane) {
      lane.Recruit(more, task);
      task(lane);
    };
  };
  while (wanted > 0 && Share(kAll, recruit)) {
  }
}

int Lane::CountFree() const {
  return static_cast<int>(
      std::ranges::count_if(team_->lanes_, [](const Lane& lane) {
        return lane.free_.load(std::memory_order_relaxed);
      }));
}

void Lane::Spawn(Task task) {
  // oneTBB counts a group's tasks in one place, up and later down.
  CountSharedWrites(2);
  team_->group_->Spawn([this, task = std::move(task)] { Run(task); });
}

void Lane::Run(const Task& task) {
  const Stopwatch stopwatch;
  round().EndOnError([&] { task(*this); });
  work.extra_seconds += stopwatch.seconds();
  work.gain += round().incumbent().TakeOwnGain();
  const Contention counted = std::exchange(Contention::OfThisThread(), {});
  work.parallelism.shared_writes += counted.shared_writes;
  work.parallelism.waits +=
      counted.waits + (team_->lanes_.size() > 1 && !round().ended() ? 1 : 0);
  free_.store(true, std::memory_order_release);
}

Team::Team(const Turn& turn) : round_(turn.round), lanes_(turn.threads) {
  for (int i = 0; i < turn.threads; ++i) {
    lanes_[i].team_ = this;
    lanes_[i].index_ = lanes_[i].last_looked_at_ = i;
  }
  lanes_[0].free_ = false;
}

Work Team::Run(const Turn& turn, const Lane::Task& first) {
  Team team(turn);
  if (turn.threads == 1) {
    first(team.lanes_[0]);
    return std::move(team.lanes_[0].work);
  }
  const Stopwatch stopwatch;
  TaskGroup::Run([&](TaskGroup& group) {
    team.group_ = &group;
    team.lanes_[0].Run(first);
  });
  Work total = {.extra_seconds = -stopwatch.seconds()};
  for (const Lane& lane : team.lanes_) {
    assert(lane.free_ && "each task has ended");
    total += lane.work;
  }
  return total;
}

Work Team::RunOnEachLane(const Turn& turn, const Lane::Task& each) {
  return Run(turn, [&](Lane& first) { FanOut(first, turn.threads, each); });
}

// Each new thread starts half of those that are left, so that all are soon at
// work. One thread's queue would have to be found by every thief in turn.
void Team::FanOut(Lane& first, int end, const Lane::Task& each) {
  while (end - first.index_ > 1) {
    const int middle = (first.index_ + end + 1) / 2;
    first.team_->lanes_[middle].Spawn(
        [end, &each](Lane& lane) { FanOut(lane, end, each); });
    end = middle;
  }
  each(first);
}

}  // namespace bix
