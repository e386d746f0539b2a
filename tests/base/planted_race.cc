// Two tasks race on purpose. Under ThreadSanitizer, a test passes only if this
// is reported, which shows that the annotations for oneTBB hide no real race.
#include <atomic>

#include "base/task_group.h"
#include "cli/host.h"

int main() {
  int unguarded = 0;
  std::atomic<int> turn = 0;
  // Relaxed atomics make the tasks overlap, without ordering their writes.
  const auto write_on_turn = [&](int mine) {
    while (turn.load(std::memory_order_relaxed) != mine) {
    }
    ++unguarded;
    turn.store(mine + 1, std::memory_order_relaxed);
  };
  bix::cli::WithThreads(2, [&] {
    bix::TaskGroup::Run([&](bix::TaskGroup& group) {
      group.Spawn([&] { write_on_turn(0); });
      write_on_turn(1);
    });
  });
  return unguarded == 2 ? 0 : 1;
}
