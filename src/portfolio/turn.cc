#include "portfolio/turn.h"

#include <algorithm>
#include <utility>

#include "base/contention.h"
#include "portfolio/dealer.h"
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
  parallelism.waits += counts.waits;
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

std::int64_t Round::NextNumber() {
  static std::atomic<std::int64_t> last = 0;
  return ++last;
}

// A thread takes many slices' worth at once, while many are left.
std::int64_t& Round::HeldByThisThread(std::int64_t wanted) {
  constexpr int kPartsOfWhatIsLeft = 1024;
  thread_local std::int64_t round = 0;
  thread_local std::int64_t held = 0;
  if (std::exchange(round, number_) != number_) held = 0;
  if (held >= wanted) return held;
  std::int64_t left = expansions_left_;
  const auto taken = [&] {
    return std::min(left, wanted + left / kPartsOfWhatIsLeft);
  };
  while (left > 0 &&
         !expansions_left_.compare_exchange_weak(left, left - taken())) {
  }
  CountSharedWrites();
  held += taken();
  if (held == 0) End();
  return held;
}

Work Turn::OnEachThread(const std::function<Work(int lane)>& work) const {
  return Team::RunOnEachLane(
      *this, [&](Lane& lane) { lane.work += work(lane.index()); });
}

Work Turn::ForEach(
    int count, const std::function<Effort(int lane, int item)>& body) const {
  const Turn enough = {round, std::clamp(count, 1, threads)};
  Dealer dealer(count, enough.threads);
  return enough.OnEachThread([&](int lane) {
    Work work;
    while (const std::optional<int> item = dealer.Next(lane))
      work.effort += body(lane, *item);
    return work;
  });
}

}  // namespace bix
