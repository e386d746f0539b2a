#include "methods/elimination/history.h"

#include <bit>
#include <utility>

#include "portfolio/state.h"

namespace bix::elimination {
namespace {

int BitsFor(std::size_t options) {
  return options > 1 ? static_cast<int>(std::bit_width(options - 1)) : 0;
}

}  // namespace

int History::AddSettling(Table& table, Vertex vertex, std::size_t options) {
  return Add(table, {0, kNone, vertex, kNone, 0}, options);
}

int History::AddJoin(Table& table, int other_history,
                     std::span<const TableRow> options) {
  const std::int64_t first = std::ssize(stored_);
  for (const TableRow& row : options) stored_.push_back(row.choices);
  return Add(table, {first, other_history, kNoVertex, kNone, 0},
             options.size());
}

int History::Add(Table& table, Pass pass, std::size_t options) {
  pass.bits = BitsFor(options);
  if (table.choice_bits + pass.bits > 64) Renumber(table);
  pass.previous = std::exchange(table.history, size());
  table.choice_bits += pass.bits;
  passes_.push_back(pass);
  return pass.bits;
}

// As if the table had just been joined to an empty part.
void History::Renumber(Table& table) {
  const std::int64_t first = std::ssize(stored_);
  std::uint64_t number = 0;
  for (TableRows& rows : table.shards) {
    for (TableRow& row : rows)
      stored_.push_back(std::exchange(row.choices, number++));
  }
  table.choice_bits = BitsFor(number);
  passes_.push_back(
      {first, table.history, kNoVertex, kNone, table.choice_bits});
  table.history = size() - 1;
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
      rows.emplace_back(pass.other, stored_.at(pass.first_stored + option));
    } else {
      visit(pass.vertex, static_cast<int>(option));
    }
  }
}

std::int64_t History::bytes() const {
  return static_cast<std::int64_t>(passes_.capacity() * sizeof(Pass) +
                                   stored_.size() * sizeof(stored_[0]));
}

State History::Save() const {
  return {{"passes", Pack(passes_)},
          {"stored", Pack(std::vector(stored_.begin(), stored_.end()))}};
}

void History::Load(const State& saved, Vertex vertex_count) {
  passes_ = Unpack<Pass>(saved.at("passes"));
  const auto stored = Unpack<std::uint64_t>(saved.at("stored"));
  stored_.assign(stored.begin(), stored.end());
  for (int i = 0; i < size(); ++i) {
    const Pass& pass = passes_[i];
    CheckFits(Within(pass.previous, kNone, i) && Within(pass.other, kNone, i) &&
              Within(pass.vertex, kNoVertex, vertex_count) &&
              Within(pass.bits, 0, 64));
  }
}

}  // namespace bix::elimination
