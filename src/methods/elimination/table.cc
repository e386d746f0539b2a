#include "methods/elimination/table.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <numeric>
#include <utility>

#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

template <class Item>
std::int64_t Bytes(const std::vector<Item>& items) {
  return static_cast<std::int64_t>(items.capacity() * sizeof(Item));
}

// The high bits of the hash have chosen the shard.
std::size_t Place(const TableRow& row, std::size_t index_size) {
  return (row.frontier.Hash() >> 16) & (index_size - 1);
}

}  // namespace

std::int64_t Table::size() const {
  std::int64_t size = 0;
  for (const TableRows& rows : shards) size += std::ssize(rows);
  return size;
}

std::int64_t Table::bytes() const {
  std::int64_t bytes = 0;
  for (const TableRows& rows : shards) bytes += Bytes(rows);
  return bytes;
}

void TableBuilder::Writer::SortByShard() {
  if (added_.empty()) return;
  const std::size_t shards = builder_->count_;
  starts_.assign(shards + 2, 0);
  shard_of_.resize(added_.size());
  for (std::size_t i = 0; i < added_.size(); ++i) {
    shard_of_[i] = (added_[i].frontier.Hash() >> 32) * shards >> 32;
    ++starts_[shard_of_[i] + 2];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  sorted_.resize(std::max(sorted_.size(), added_.size()));
  for (std::size_t i = 0; i < added_.size(); ++i)
    sorted_[starts_[shard_of_[i] + 1]++] = added_[i];
  added_.clear();
}

int TableBuilder::ShardsFor(std::int64_t expected_rows, int threads) {
  if (expected_rows < kRowsInShard / 2) return 1;
  // Threads need several shards each, so as to finish a merge together.
  const std::int64_t for_threads = std::min<std::int64_t>(
      kShardsPerThread * threads, expected_rows / kLeastRowsInShard);
  return static_cast<int>(std::clamp<std::int64_t>(
      std::max(expected_rows / kRowsInShard, for_threads), kLeastShards,
      kMostShards));
}

void TableBuilder::Provide(int writers) {
  while (std::ssize(writers_) < writers) writers_.emplace_back(*this);
}

void TableBuilder::Merge(int shard) {
  const auto rows_of = [&](const Writer& writer) {
    return writer.starts_.empty()
               ? std::span<const TableRow>()
               : std::span(writer.sorted_)
                     .subspan(writer.starts_[shard], writer.starts_[shard + 1] -
                                                         writer.starts_[shard]);
  };
  for (const Writer& writer : writers_) {
    for (auto rows = rows_of(writer); !rows.empty();) {
      const std::size_t count = std::min(rows.size(), kRowsPrefetched);
      InsertAll(shards_[shard], rows.first(count));
      rows = rows.subspan(count);
    }
  }
}

void TableBuilder::EndWave() {
  for (Writer& writer : writers_) writer.starts_.clear();
  CountBytes();
}

void TableBuilder::Start(int shards) {
  if (shards > std::ssize(shards_)) shards_.resize(shards);
  for (int i = shards; i < count_; ++i) {
    shards_[i].rows = TableRows();
    shards_[i].index = std::vector<std::uint32_t>();
  }
  count_ = shards;
  for (Shard& shard : std::span(shards_).first(count_)) shard.index.clear();
  CountBytes();
}

void TableBuilder::CountBytes() {
  bytes_ = 0;
  for (const Shard& shard : std::span(shards_).first(count_))
    bytes_ += Bytes(shard.rows) + Bytes(shard.index);
}

void TableBuilder::Restart(std::vector<TableRows> shards) {
  Start(static_cast<int>(shards.size()));
  for (int i = 0; i < count_; ++i) shards_[i].rows = std::move(shards[i]);
  CountBytes();
}

std::vector<TableRows> TableBuilder::Finish() {
  std::vector<TableRows> shards(count_);
  for (int i = 0; i < count_; ++i) {
    TableRows& rows = shards_[i].rows;
    // A small table must not carry off the memory of a large one.
    shards[i] = rows.size() < rows.capacity() / 4 ? rows : std::move(rows);
    rows.clear();
  }
  return shards;
}

void TableBuilder::Recycle(std::vector<TableRows> shards) {
  for (std::size_t i = 0; i < std::min<std::size_t>(shards.size(), count_);
       ++i) {
    if (shards[i].capacity() <= shards_[i].rows.capacity()) continue;
    shards_[i].rows = std::move(shards[i]);
    shards_[i].rows.clear();
  }
}

void TableBuilder::Insert(Shard& shard, const TableRow& row) {
  MakeRoom(shard, 1);
  const std::size_t size = shard.index.size();
  assert(std::has_single_bit(size) && shard.rows.size() < size);
  for (std::size_t i = Place(row, size);; i = (i + 1) & (size - 1)) {
    if (shard.index[i] == 0) {
      shard.rows.push_back(row);
      shard.index[i] = static_cast<std::uint32_t>(shard.rows.size());
      return;
    }
    TableRow& old = shard.rows[shard.index[i] - 1];
    if (old.frontier == row.frontier) {
      if (row.value > old.value) old = row;
      return;
    }
  }
}

void TableBuilder::InsertAll(Shard& shard, std::span<const TableRow> rows) {
  MakeRoom(shard, rows.size());
  const auto entry = [&](const TableRow& row) {
    return &shard.index[Place(row, shard.index.size())];
  };
  for (const TableRow& row : rows) __builtin_prefetch(entry(row));
  for (const TableRow& row : rows) {
    __builtin_prefetch(shard.rows.data() + std::max(*entry(row), 1U) - 1);
  }
  for (const TableRow& row : rows) Insert(shard, row);
}

inline void TableBuilder::MakeRoom(Shard& shard, std::size_t more) {
  auto& [rows, index] = shard;
  const std::size_t needed = rows.size() + more;
  if (needed <= rows.capacity() && 2 * needed <= index.size()) [[likely]]
    return;

  // A large shard grows gently, since memory is what limits elimination.
  if (needed > rows.capacity())
    rows.reserve(needed +
                 (std::cmp_less(needed, kRowsInShard) ? needed : needed / 4));
  if (2 * needed > index.size()) {
    index.assign(std::bit_ceil(count_ > 1 ? 2 * rows.capacity() : 8 * needed),
                 0);
    for (std::uint32_t r = 0; r < rows.size(); ++r) {
      std::size_t i = Place(rows[r], index.size());
      while (index[i] != 0) i = (i + 1) & (index.size() - 1);
      index[i] = r + 1;
    }
  }
  if (count_ == 1) CountBytes();
}

}  // namespace bix::elimination
