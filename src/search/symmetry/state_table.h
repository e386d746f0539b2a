// Symmetric-state pruning. Two nodes with the same heads and the same usable
// vertices have the same completions, so one that is no longer so far can add
// nothing to what the other finds.
//
// A state is recorded when it is expanded, not when it is done. That is enough,
// because the open pairs below it stay in some branch until they are searched:
// they count towards the upper bound, and go into checkpoints. The table itself
// is never saved. It compares whole keys, and forgetting costs only time.
#ifndef BIX_SEARCH_SYMMETRY_STATE_TABLE_H_
#define BIX_SEARCH_SYMMETRY_STATE_TABLE_H_

#include <atomic>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "model/gap.h"
#include "portfolio/memory.h"

namespace bix {

// Safe to use from any number of threads, none of which ever waits.
class StateTable {
 public:
  // It takes up to `bytes` of the budget, as it fills.
  StateTable(std::int64_t bytes, int threads, MemoryBudget& budget);

  // Between turns: if the budget is overdrawn, forgets all, and takes less from
  // now on.
  void GiveWay();

  // Whether the state was reached before with at least this length. If not,
  // it is recorded.
  bool Dominated(std::string_view state, Value length);

 private:
  // Carries its hash, so that a map can grow without reading the bytes.
  struct Key {
    bool operator==(const Key& other) const;

    const char* bytes;
    std::uint32_t size;
    std::uint32_t hash;
  };
  struct StoredHash {
    std::size_t operator()(const Key& key) const { return key.hash; }
  };

  // A lock that is never waited for, and so needs no more than a flag.
  struct TryMutex {
    bool try_lock() { return !held.exchange(true, std::memory_order_acquire); }
    void unlock() { held.store(false, std::memory_order_release); }

    std::atomic<bool> held = false;
  };

  // All that a look-up writes here, but for a new chunk, is in one cache line.
  struct alignas(128) Shard {
    TryMutex mutex;
    absl::flat_hash_map<Key, Value, StoredHash> lengths;
    // The unused end of the last chunk.
    std::span<char> room;
    // Holds the keys' bytes, and never moves them.
    std::vector<std::vector<char>> chunks;
    std::int64_t chunk_bytes = 0;
    // Its part of `holding_`.
    std::int64_t held = 0;
  };

  void AddChunk(Shard& shard, std::size_t least_size);
  void Empty(Shard& shard, bool gives_back);

  std::vector<Shard> shards_;
  std::int64_t shard_bytes_;
  Holding holding_;
};

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_STATE_TABLE_H_
