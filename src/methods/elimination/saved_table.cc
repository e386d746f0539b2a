#include "methods/elimination/saved_table.h"

#include <array>

#include "portfolio/state.h"

namespace bix::elimination {
namespace {

struct NarrowRow {
  std::array<std::uint8_t, 16> frontier;
  Value value;
  std::uint64_t choices;
};

TableRows WidenedRows(const State& saved) {
  TableRows rows;
  for (const auto& [frontier, value, choices] : Unpack<NarrowRow>(saved))
    rows.push_back({Frontier::Widened(frontier), value, choices});
  return rows;
}

}  // namespace

State SaveShards(int count, const std::function<const TableRows&(int)>& shard) {
  State shards = State::array();
  for (int i = 0; i < count; ++i) shards.push_back(Pack(shard(i)));
  return shards;
}

State SaveTable(const Table& table) {
  const auto shard = [&](int i) -> const TableRows& { return table.shards[i]; };
  return {table.history, table.choice_bits,
          SaveShards(static_cast<int>(table.shards.size()), shard)};
}

TableRows TableLoader::Rows(const State& saved) const {
  TableRows rows = narrow ? WidenedRows(saved) : Unpack<TableRow>(saved);
  for (const TableRow& row : rows) CheckFits(row.frontier.MatesAgree());
  return rows;
}

std::vector<TableRows> TableLoader::Shards(const State& saved) const {
  std::vector<TableRows> shards;
  for (const State& shard : saved) shards.push_back(Rows(shard));
  CheckFits(Within(std::ssize(shards), 1, kMostShards + 1));
  return shards;
}

Table TableLoader::Whole(const State& saved) const {
  Table table = {Shards(saved.at(2)), saved.at(0), saved.at(1)};
  CheckFits(Within(table.history, -1, history.size()) &&
            Within(table.choice_bits, 0, 65));
  return table;
}

}  // namespace bix::elimination
