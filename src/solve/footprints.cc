#include "solve/footprints.h"

#include <algorithm>
#include <limits>

#include "solve/tuning.h"

namespace bix {

Footprints::Footprints(const Methods& methods, MemoryBudget& memory)
    : threads_(methods.size()), holding_(memory) {
  for (const auto& method : methods) footprints_.push_back(method->footprint());
}

int Footprints::MostThreads(int method) const {
  const auto [for_each_thread, shared] = footprints_[method];
  const MemoryBudget& memory = holding_.budget();
  const int had = threads_[method];
  const std::int64_t to_start = had == 0 ? shared + for_each_thread : 0;
  if (had == 0 && to_start > memory.free()) return method == 0 ? 1 : 0;
  // Every method may grow in the same round, so each has a part of the room.
  const auto for_tables = static_cast<std::int64_t>(
      kPartForTables * static_cast<double>(memory.limit()));
  const std::int64_t room =
      std::min(memory.free(), memory.limit() - for_tables - holding_.bytes()) -
      to_start;
  const std::int64_t more =
      room / std::ssize(threads_) / std::max<std::int64_t>(for_each_thread, 1);
  return std::max(had, 1) + static_cast<int>(std::clamp<std::int64_t>(
                                more, 0, std::numeric_limits<short>::max()));
}

void Footprints::Use(int method, int threads) {
  int& had = threads_[method];
  if (threads <= had) return;
  const auto [for_each_thread, shared] = footprints_[method];
  holding_.Add((threads - had) * for_each_thread + (had == 0 ? shared : 0));
  had = threads;
}

}  // namespace bix
