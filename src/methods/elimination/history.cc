#include "methods/elimination/history.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "portfolio/state.h"

namespace bix::elimination {
namespace {

constexpr std::size_t kBytesPerPiece = 48;

int BitsFor(std::size_t options) {
  return options > 1 ? static_cast<int>(std::bit_width(options - 1)) : 0;
}

}  // namespace

int History::AddSettling(Table& table, Vertex vertex, std::size_t options,
                         const Turn& turn) {
  return Add(table, {0, kNone, vertex, kNone, 0}, options, turn);
}

int History::AddJoin(Table& table, int other_history,
                     std::span<const TableRow> options, const Turn& turn) {
  const std::int64_t first = stored_count();
  std::vector<std::uint64_t>& piece = Store(options.size());
  piece.reserve(options.size());
  for (const TableRow& row : options) piece.push_back(row.choices);
  return Add(table, {first, other_history, kNoVertex, kNone, 0}, options.size(),
             turn);
}

int History::Add(Table& table, Pass pass, std::size_t options,
                 const Turn& turn) {
  pass.bits = BitsFor(options);
  if (table.choice_bits + pass.bits > 64) Renumber(table, turn);
  pass.previous = std::exchange(table.history, size());
  table.choice_bits += pass.bits;
  passes_.push_back(pass);
  return pass.bits;
}

// As if the table had just been joined to an empty part.
void History::Renumber(Table& table, const Turn& turn) {
  const std::int64_t first = stored_count();
  const std::size_t first_piece = stored_.size();
  for (const TableRows& rows : table.shards) Store(rows.size());
  turn.ForEach(
      static_cast<int>(table.shards.size()), [&](int /*lane*/, int shard) {
        TableRows& rows = table.shards[shard];
        std::vector<std::uint64_t>& piece = stored_[first_piece + shard];
        piece.reserve(rows.size());
        std::uint64_t number = ends_[first_piece + shard] - first - rows.size();
        for (TableRow& row : rows)
          piece.push_back(std::exchange(row.choices, number++));
        return Effort{0};
      });
  table.choice_bits = BitsFor(stored_count() - first);
  passes_.push_back(
      {first, table.history, kNoVertex, kNone, table.choice_bits});
  table.history = size() - 1;
}

std::vector<std::uint64_t>& History::Store(std::size_t count) {
  ends_.push_back(stored_count() + static_cast<std::int64_t>(count));
  return stored_.emplace_back();
}

std::uint64_t History::Stored(std::int64_t index) const {
  const auto end = std::ranges::upper_bound(ends_, index);
  const std::vector<std::uint64_t>& piece = stored_.at(end - ends_.begin());
  return piece.at(index - *end + std::ssize(piece));
}

void History::Trace(int history, std::uint64_t choices,
                    const std::function<void(Vertex, int)>& visit) const {
  for (std::vector rows = {std::pair(history, choices)}; !rows.empty();) {
    const auto [index, bits] = rows.back();
    rows.pop_back();
    if (index == kNone) continue;
    const Pass& pass = passes_[index];
    const std::uint64_t option = bits & ((std::uint64_t{1} << pass.bits) - 1);
    rows.emplace_back(pass.previous, bits >> pass.bits);
    if (pass.vertex == kNoVertex) {
      rows.emplace_back(pass.other, Stored(pass.first_stored + option));
    } else {
      visit(pass.vertex, static_cast<int>(option));
    }
  }
}

std::int64_t History::bytes() const {
  return static_cast<std::int64_t>(passes_.capacity() * sizeof(Pass) +
                                   stored_count() * sizeof(std::uint64_t) +
                                   stored_.size() * kBytesPerPiece);
}

State History::Save() const {
  std::vector<std::uint64_t> stored;
  stored.reserve(stored_count());
  for (const auto& piece : stored_)
    stored.insert(stored.end(), piece.begin(), piece.end());
  return {{"passes", Pack(passes_)}, {"stored", Pack(stored)}};
}

void History::Load(const State& saved, Vertex vertex_count) {
  passes_ = Unpack<Pass>(saved.at("passes"));
  auto stored = Unpack<std::uint64_t>(saved.at("stored"));
  Store(stored.size()).swap(stored);
  for (int i = 0; i < size(); ++i) {
    const Pass& pass = passes_[i];
    CheckFits(Within(pass.previous, kNone, i) && Within(pass.other, kNone, i) &&
              Within(pass.vertex, kNoVertex, vertex_count) &&
              Within(pass.bits, 0, 64));
  }
}

}  // namespace bix::elimination
