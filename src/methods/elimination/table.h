#ifndef BIX_METHODS_ELIMINATION_TABLE_H_
#define BIX_METHODS_ELIMINATION_TABLE_H_

#include <atomic>
#include <cassert>
#include <cstdint>
#include <mutex>
#include <span>
#include <vector>

#include "methods/elimination/frontier.h"
#include "model/gap.h"

namespace bix::elimination {

// The heaviest choice of edges in an eliminated part that has one frontier
// state.
struct TableRow {
  Frontier frontier;
  Value value = 0;
  // Which edges those are; see methods/elimination/history.h.
  std::uint64_t choices = 0;
};

using TableRows = std::vector<TableRow>;

// The rows of one part, in shards that fit a core's cache.
struct Table {
  // The table of an empty part.
  static Table Unit() { return {{TableRows(1)}}; }

  std::int64_t size() const;
  std::int64_t bytes() const;

  std::vector<TableRows> shards;
  // The last entry of its history, and how many bits of `choices` are in use.
  int history = -1;
  int choice_bits = 0;
};

// Collects rows from any number of threads, and keeps the heaviest for each
// state. One thread always leaves them in the same order.
class TableBuilder {
 public:
  // One thread's way in. It hands rows over in batches, so that locks are rare
  // and the cache misses of a batch overlap.
  class Writer {
   public:
    // Each writer of a table has its own `phase`, from 0 to 1.
    void Attach(TableBuilder& builder, double phase = 0);
    void Add(const TableRow& row) {
      assert(row.frontier.MatesAgree() && row.value >= 0);
      if (waiting_.empty()) return builder_->Insert(builder_->shards_[0], row);
      const std::size_t shard =
          (row.frontier.Hash() >> 32) * waiting_.size() >> 32;
      waiting_[shard].push_back(row);
      if (waiting_[shard].size() % kBatch == 0) Flush(shard, /*wait=*/false);
    }
    void FlushAll();

   private:
    static constexpr std::size_t kBatch = 64;

    void Flush(std::size_t shard, bool wait);

    TableBuilder* builder_ = nullptr;
    double phase_ = 0;
    // Empty if there is only one shard, which takes only one writer.
    std::vector<TableRows> waiting_;
  };

  static int ShardsFor(std::int64_t expected_rows);

  void Start(int shards);
  // Goes on from the rows of a table that was being built.
  void Restart(std::vector<TableRows> shards);
  std::vector<TableRows> Finish();
  // Keeps a used table's memory for the next one.
  void Recycle(std::vector<TableRows> shards);

  int shard_count() const { return count_; }
  const TableRows& rows(int shard) const { return shards_[shard].rows; }
  // Safe to call while writers work.
  std::int64_t bytes() const { return bytes_.load(std::memory_order_relaxed); }

 private:
  struct alignas(128) Shard {
    std::mutex mutex;
    TableRows rows;
    // Open addressing: the number of a row plus one, or 0. With an Abseil map
    // in its place, which holds each state again, the 11x11 grid's snake
    // took 7.4 s and not 5.8 s.
    std::vector<std::uint32_t> index;
  };

  void Insert(Shard& shard, const TableRow& row);
  void InsertAll(Shard& shard, std::span<const TableRow> rows);
  void MakeRoom(Shard& shard, std::size_t more);

  // Only the first `count_` are in use.
  std::vector<Shard> shards_;
  int count_ = 0;
  std::atomic<std::int64_t> bytes_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_TABLE_H_
