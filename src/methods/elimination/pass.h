#ifndef BIX_METHODS_ELIMINATION_PASS_H_
#define BIX_METHODS_ELIMINATION_PASS_H_

#include <cstdint>
#include <vector>

#include "base/effort.h"
#include "methods/elimination/bucket.h"
#include "methods/elimination/table.h"

namespace bix::elimination {

// Makes one table from another, on any number of threads, and can pause. It
// either joins each row to each of a smaller table's, or settles the vertex.
class Pass {
 public:
  // The first `batches_done` are left out.
  Pass(const Bucket& bucket, Table from, TableRows others, bool joins,
       int shift, std::int64_t batches_done = 0);

  std::int64_t expected_rows() const;

  // Makes the rows of a batch, counted from the first that is not done. Several
  // threads may do so at once.
  Effort Run(int batch, TableBuilder::Writer& out) const;
  // So many more are done.
  void Advance(int batches) { batches_done_ += batches; }

  bool done() const { return batches_left() <= 0; }
  std::int64_t batches_done() const { return batches_done_; }
  std::int64_t batches_left() const { return batches_ - batches_done_; }

  Table& from() { return from_; }
  const Table& from() const { return from_; }
  const TableRows& others() const { return others_; }
  bool joins() const { return joins_; }
  int shift() const { return shift_; }

 private:
  Effort Join(const TableRow& row, TableBuilder::Writer& out) const;

  const Bucket& bucket_;
  Table from_;
  TableRows others_;
  std::vector<std::uint64_t> claims_;
  bool joins_;
  int shift_;
  // Each shard is cut into this many batches.
  std::int64_t cuts_;
  std::int64_t batches_;
  std::int64_t batches_done_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_PASS_H_
