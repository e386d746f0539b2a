#include "methods/elimination/pass.h"

#include <algorithm>
#include <utility>

#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerOption = 12;
constexpr Effort kEffortPerUnion = 40;
// Checkpoints count batches, so this is part of their format.
constexpr std::int64_t kPairsInBatch = 8192;

}  // namespace

Pass::Pass(const Bucket& bucket, Table from, TableRows others, bool joins,
           int shift, std::int64_t batches_done)
    : bucket_(bucket),
      from_(std::move(from)),
      others_(std::move(others)),
      joins_(joins),
      shift_(shift) {
  claims_.reserve(others_.size());
  for (const TableRow& row : others_)
    claims_.push_back(Bucket::Claims(row.frontier));
  const auto options =
      static_cast<std::int64_t>(joins_ ? others_.size() : bucket.options());
  const std::int64_t shards = std::ssize(from_.shards);
  cuts_ = from_.size() / shards * options / kPairsInBatch + 1;
  batches_ = shards * cuts_;
  batches_done_ = std::min(batches_done, batches_);
}

std::int64_t Pass::expected_rows() const {
  return from_.size() * (joins_ ? std::clamp<std::int64_t>(
                                      std::ssize(others_) / kOthersPerJoinedRow,
                                      1, kMostJoinedRows)
                                : 1);
}

Effort Pass::Run(int batch, TableBuilder::Writer& out) const {
  const std::int64_t number = batches_done_ + batch;
  const TableRows& rows = from_.shards[number / cuts_];
  const std::int64_t first = std::ssize(rows) * (number % cuts_) / cuts_;
  const std::int64_t last = std::ssize(rows) * (number % cuts_ + 1) / cuts_;
  Effort effort = 1;
  for (const TableRow& row : std::span(rows).subspan(first, last - first)) {
    if (joins_) {
      effort += Join(row, out);
    } else {
      bucket_.Settle(row, shift_, out);
      effort += kEffortPerOption * static_cast<Effort>(1 + bucket_.options());
    }
  }
  return effort;
}

Effort Pass::Join(const TableRow& row, TableBuilder::Writer& out) const {
  const std::uint64_t bans = Bucket::Bans(Bucket::Claims(row.frontier));
  Effort effort = kEffortPerOption + std::ssize(others_);
  for (std::size_t i = 0; i < others_.size(); ++i) {
    if ((claims_[i] & bans) != 0) continue;
    effort += kEffortPerUnion;
    Frontier both = row.frontier;
    if (bucket_.Combine(both, others_[i].frontier)) {
      out.Add({both, row.value + others_[i].value, row.choices << shift_ | i});
    }
  }
  return effort;
}

}  // namespace bix::elimination
