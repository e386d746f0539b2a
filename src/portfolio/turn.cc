#include "portfolio/turn.h"

#include <algorithm>

#include "portfolio/team.h"

namespace bix {

Work& Work::operator+=(const Work& other) {
  effort += other.effort;
  expansions += other.expansions;
  steps += other.steps;
  gain += other.gain;
  dominated += other.dominated;
  for (const auto& [rule, count] : other.prunes) prunes[rule] += count;
  extra_seconds += other.extra_seconds;
  const Parallelism& counts = other.parallelism;
  parallelism.rounds += counts.rounds;
  parallelism.handovers += counts.handovers;
  parallelism.longest_chain =
      std::max(parallelism.longest_chain, counts.longest_chain);
  parallelism.shared_writes += counts.shared_writes;
  parallelism.table_probes += counts.table_probes;
  parallelism.serial_seconds += counts.serial_seconds;
  return *this;
}

bool Round::Over(Effort effort) {
  if (ended()) return true;
  const bool over = effort >= limits_.effort || incumbent_.settled() ||
                    (limits_.stop != nullptr && *limits_.stop) ||
                    stopwatch_.seconds() >= limits_.seconds;
  if (over) End();
  return over;
}

void Round::EndOnError(const std::function<void()>& work) {
  try {
    work();
  } catch (...) {
    End();
    throw;
  }
}

bool Round::Finish(Job& job, Effort& effort) {
  // Reading the clock takes longer than the shortest slices do.
  constexpr Effort kBetweenLooks = 20'000;
  for (Effort looked = effort; job.Resume();) {
    effort += job.effort();
    if (effort - looked < kBetweenLooks) continue;
    if (Over(effort)) return false;
    looked = effort;
  }
  return true;
}

std::int64_t Round::Grant(std::int64_t wanted) {
  std::int64_t left = expansions_left_;
  while (!expansions_left_.compare_exchange_weak(
      left, left - std::min(left, wanted))) {
  }
  if (left == 0) End();
  return std::min(left, wanted);
}

Work Turn::OnEachThread(const std::function<Work(int lane)>& work) const {
  std::atomic<int> next_lane = 0;
  return Team::Run(*this, [&](Team& team) {
    const int lane = next_lane++;
    if (lane == 0) team.Recruit(threads - 1);
    return work(lane);
  });
}

}  // namespace bix
