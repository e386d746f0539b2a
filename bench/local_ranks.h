#ifndef BIX_BENCH_LOCAL_RANKS_H_
#define BIX_BENCH_LOCAL_RANKS_H_

#include <cstdint>
#include <functional>

#include "bix/cluster.h"

namespace bix {

// What would cross a network: the messages that are not empty, between two
// ranks.
struct Traffic {
  std::int64_t messages = 0;
  std::int64_t bytes = 0;
};

// Calls `work` on each rank of a cluster whose ranks are threads of this
// process.
Traffic OnRanks(int size, const std::function<void(Cluster&)>& work);

}  // namespace bix

#endif  // BIX_BENCH_LOCAL_RANKS_H_
