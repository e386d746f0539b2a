// Tables, as checkpoints hold them.
#ifndef BIX_METHODS_ELIMINATION_SAVED_TABLE_H_
#define BIX_METHODS_ELIMINATION_SAVED_TABLE_H_

#include <functional>
#include <vector>

#include "methods/elimination/history.h"

namespace bix::elimination {

State SaveShards(int count, const std::function<const TableRows&(int)>& shard);
State SaveTable(const Table& table);

// Each throws InputError for what does not fit.
struct TableLoader {
  TableRows Rows(const State& saved) const;
  std::vector<TableRows> Shards(const State& saved) const;
  Table Whole(const State& saved) const;

  const History& history;
  // Up to version 0.2, a frontier had 15 slots.
  bool narrow;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_SAVED_TABLE_H_
