#ifndef BIX_METHODS_ELIMINATION_TABLE_H_
#define BIX_METHODS_ELIMINATION_TABLE_H_

#include <cassert>
#include <cstdint>

#include <span>
#include <vector>

#include "methods/elimination/frontier.h"
#include "methods/elimination/tuning.h"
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

// Collects rows from any number of threads, in waves, and keeps the heaviest
// for each state. One thread always leaves them in the same order.
class TableBuilder {
 public:
  // One thread's rows of a wave.
  class alignas(128) Writer {
   public:
    explicit Writer(TableBuilder& builder) : builder_(&builder) {}

    void Add(const TableRow& row) {
      assert(row.frontier.MatesAgree() && row.value >= 0);
      // A table of one shard has only one writer.
      if (builder_->count_ == 1)
        return builder_->Insert(builder_->shards_[0], row);
      added_.push_back(row);
    }
    bool full() const { return std::ssize(added_) >= kRowsInWave; }
    // Once in a wave, after the last Add().
    void SortByShard();

   private:
    friend TableBuilder;

    TableBuilder* builder_;
    TableRows added_;
    std::vector<std::uint16_t> shard_of_;
    TableRows sorted_;
    // Where each shard's rows start in `sorted_`; empty if there are none.
    std::vector<int> starts_;
  };

  static int ShardsFor(std::int64_t expected_rows, int threads);

  void Provide(int writers);
  Writer& writer(int lane) { return writers_[lane]; }
  // Takes in that shard's rows of every writer. Different shards may do so at
  // once.
  void Merge(int shard);
  void EndWave();

  void Start(int shards);
  // Goes on from the rows of a table that was being built.
  void Restart(std::vector<TableRows> shards);
  std::vector<TableRows> Finish();
  // Keeps a used table's memory for the next one.
  void Recycle(std::vector<TableRows> shards);

  int shard_count() const { return count_; }
  const TableRows& rows(int shard) const { return shards_[shard].rows; }
  // As of the last wave; or with one shard, as of now.
  std::int64_t bytes() const { return bytes_; }

 private:
  struct alignas(128) Shard {
    TableRows rows;
    // Open addressing: the number of a row plus one, or 0. With an Abseil map
    // in its place, which holds each state again, the 11x11 grid's snake
    // took 7.4 s and not 5.8 s.
    std::vector<std::uint32_t> index;
  };

  void CountBytes();
  void Insert(Shard& shard, const TableRow& row);
  void InsertAll(Shard& shard, std::span<const TableRow> rows);
  void MakeRoom(Shard& shard, std::size_t more);

  std::vector<Writer> writers_;
  // Only the first `count_` are in use.
  std::vector<Shard> shards_;
  int count_ = 0;
  std::int64_t bytes_ = 0;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_TABLE_H_
