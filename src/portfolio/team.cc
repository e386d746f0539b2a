#include "portfolio/team.h"

#include <algorithm>
#include <cassert>

namespace bix {

Work Team::Run(const Turn& turn, const Serve& serve) {
  Team team(turn, serve);
  if (turn.threads == 1) return serve(team);
  const Stopwatch stopwatch;
  TaskGroup::Run([&](TaskGroup& group) {
    team.group_ = &group;
    turn.round.EndOnError([&] { team.Join(); });
  });
  assert(team.idle() == turn.threads && "each thread has come back");
  team.done_.extra_seconds -= stopwatch.seconds();
  return team.done_;
}

void Team::Recruit(std::int64_t wanted) {
  for (int idle = this->idle(); idle > 0 && wanted > 0;) {
    const auto count = static_cast<int>(std::min<std::int64_t>(idle, wanted));
    if (idle_.compare_exchange_weak(idle, idle - count)) return Spawn(count);
  }
}

// Each new thread starts half of those that are left, so that all are soon at
// work. One thread's queue would have to be found by every thief in turn.
void Team::Spawn(int count) {
  group_->Spawn([this, count] {
    round_.EndOnError([&] {
      for (int left = count - 1; left > 0; left /= 2) Spawn(left - left / 2);
      Join();
    });
  });
}

void Team::Join() {
  const Stopwatch stopwatch;
  Work work = serve_(*this);
  work.extra_seconds += stopwatch.seconds();
  work.gain += round_.incumbent().TakeOwnGain();
  const std::lock_guard lock(mutex_);
  done_ += work;
  ++idle_;
}

}  // namespace bix
