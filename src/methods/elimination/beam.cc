#include "methods/elimination/beam.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "methods/elimination/tuning.h"

namespace bix::elimination {
namespace {

constexpr Effort kEffortPerPromise = 60;

// A row's promise, and then its hash, since most promises are alike.
using Rank = std::pair<Value, std::uint64_t>;

// About the rank of the best row that the beam has no room for.
Rank FirstLeftOut(const Beam& beam, const Table& table, int place) {
  const std::int64_t size = table.size();
  const std::int64_t stride = size / kRowsSampled + 1;
  std::vector<Rank> sample;
  std::int64_t next = 0;
  for (const TableRows& rows : table.shards) {
    for (; next < std::ssize(rows); next += stride)
      sample.emplace_back(beam.outlook.Promise(place, rows[next]),
                          rows[next].frontier.Hash());
    next -= std::ssize(rows);
  }
  const auto first_out =
      sample.begin() +
      std::min((beam.width + stride - 1) / stride, std::ssize(sample) - 1);
  std::ranges::nth_element(sample, first_out, std::greater());
  return *first_out;
}

}  // namespace

Work Beam::Narrow(Table& table, int place, Value cutoff, const Turn& turn) {
  Rank floor = {cutoff, std::numeric_limits<std::uint64_t>::max()};
  if (table.size() > width)
    floor = std::max(floor, FirstLeftOut(*this, table, place));
  std::vector<Value> highest(table.shards.size(), kNoAnswer);
  Work work = turn.ForEach(
      static_cast<int>(table.shards.size()), [&](int /*lane*/, int shard) {
        TableRows& rows = table.shards[shard];
        const Effort effort = kEffortPerPromise * std::ssize(rows);
        Value own = kNoAnswer;
        std::erase_if(rows, [&](const TableRow& row) {
          const Value promise = outlook.Promise(place, row);
          if (Rank(promise, row.frontier.Hash()) > floor) return false;
          own = std::max(own, promise);
          return true;
        });
        highest[shard] = own;
        return effort;
      });
  dropped = std::max(dropped, std::ranges::max(highest));
  return work;
}

}  // namespace bix::elimination
