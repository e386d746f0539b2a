#include "search/symmetry/state_table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <mutex>
#include <utility>

#include "base/digest.h"

namespace bix {
namespace {

constexpr std::int64_t kChunkBytes = 4096;
// A slot and its control byte, in a map that is 7/16 full just after it grows.
constexpr std::int64_t kBytesPerEntry = 58;

// Enough shards that threads rarely meet, and that none takes long to grow.
std::size_t ShardCount(std::int64_t bytes, int threads) {
  const std::int64_t wanted = std::max(std::int64_t{16} * threads, bytes >> 24);
  const std::int64_t room =
      std::max<std::int64_t>(bytes / (8 * kChunkBytes), 1);
  return std::bit_floor<std::size_t>(
      std::min({wanted, room, std::int64_t{1} << 16}));
}

}  // namespace

StateTable::StateTable(std::int64_t bytes, int threads, MemoryBudget& budget)
    : shards_(ShardCount(bytes, threads)),
      shard_bytes_(bytes / std::ssize(shards_)),
      holding_(budget) {}

void StateTable::GiveWay() {
  if (!holding_.budget().overdrawn() || holding_.bytes() == 0) return;
  shard_bytes_ =
      std::max(holding_.bytes() / 2 / std::ssize(shards_), kChunkBytes);
  for (Shard& shard : shards_) Empty(shard, /*gives_back=*/true);
}

bool StateTable::Key::operator==(const Key& other) const {
  return hash == other.hash && size == other.size &&
         std::memcmp(bytes, other.bytes, size) == 0;
}

bool StateTable::Dominated(std::string_view state, Value length) {
  const std::uint64_t hash = StableHash(state);
  Key key = {state.data(), static_cast<std::uint32_t>(state.size()),
             static_cast<std::uint32_t>(hash)};
  Shard& shard = shards_[(hash >> 48) & (shards_.size() - 1)];
  // Searching one state twice is cheaper than waiting for a descheduled thread.
  const std::unique_lock lock(shard.mutex, std::try_to_lock);
  if (!lock) return false;

  if (const auto seen = shard.lengths.find(key); seen != shard.lengths.end()) {
    if (seen->second >= length) return true;
    seen->second = length;
    return false;
  }
  if (shard.room.size() < state.size()) AddChunk(shard, state.size());
  std::ranges::copy(state, shard.room.begin());
  key.bytes = shard.room.data();
  shard.room = shard.room.subspan(state.size());
  shard.lengths.emplace(key, length);
  return false;
}

// A shard with no memory left for one is emptied first. It takes its memory
// from the budget well ahead, since all threads share that count.
void StateTable::AddChunk(Shard& shard, std::size_t least_size) {
  const auto used = [&] {
    return shard.chunk_bytes + kBytesPerEntry * std::ssize(shard.lengths);
  };
  const bool overdrawn = holding_.budget().overdrawn();
  if (overdrawn || used() + kChunkBytes > shard_bytes_)
    Empty(shard, /*gives_back=*/overdrawn);
  shard.room =
      shard.chunks.emplace_back(std::max<std::size_t>(kChunkBytes, least_size));
  shard.chunk_bytes += std::ssize(shard.room);
  if (used() <= shard.held) return;
  const std::int64_t held =
      std::max(used(), std::min(used() + used() / 2, shard_bytes_));
  holding_.Add(held - std::exchange(shard.held, held));
}

void StateTable::Empty(Shard& shard, bool gives_back) {
  shard.lengths.clear();
  shard.room = {};
  shard.chunks.clear();
  shard.chunk_bytes = 0;
  if (gives_back) holding_.Add(-std::exchange(shard.held, 0));
}

}  // namespace bix
