#ifndef BIX_METHODS_ELIMINATION_PASS_H_
#define BIX_METHODS_ELIMINATION_PASS_H_

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <vector>

#include "methods/elimination/bucket.h"
#include "methods/elimination/table.h"
#include "portfolio/turn.h"

namespace bix::elimination {

// Makes one table from another, on any number of threads, and can pause. It
// either joins each row to each of a smaller table's, or settles the vertex.
class Pass {
 public:
  // The first `batches_done` are left out.
  Pass(const Bucket& bucket, Table from, TableRows others, bool joins,
       int shift, std::int64_t batches_done = 0);

  std::int64_t expected_rows() const;

  // One thread's part: takes batches of rows until there are none, or `stop`
  // says so. It is told the effort of each batch.
  template <class Stop>
  void Run(TableBuilder::Writer& out, Stop stop) {
    for (std::int64_t batch = next_batch_++; batch < batches_;
         batch = next_batch_++) {
      if (stop(RunBatch(batch, out))) break;
    }
  }

  bool done() const { return next_batch_ >= batches_; }
  std::int64_t batches_done() const {
    return std::min<std::int64_t>(next_batch_, batches_);
  }
  std::int64_t batches_left() const { return batches_ - batches_done(); }

  Table& from() { return from_; }
  const Table& from() const { return from_; }
  const TableRows& others() const { return others_; }
  bool joins() const { return joins_; }
  int shift() const { return shift_; }

 private:
  Effort RunBatch(std::int64_t batch, TableBuilder::Writer& out) const;
  Effort Join(const TableRow& row, TableBuilder::Writer& out) const;

  const Bucket& bucket_;
  Table from_;
  TableRows others_;
  std::vector<std::uint32_t> claims_;
  bool joins_;
  int shift_;
  // Each shard is cut into this many batches.
  std::int64_t cuts_;
  std::int64_t batches_;
  alignas(128) std::atomic<std::int64_t> next_batch_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_PASS_H_
