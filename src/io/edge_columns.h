#ifndef BIX_IO_EDGE_COLUMNS_H_
#define BIX_IO_EDGE_COLUMNS_H_

#include <optional>
#include <string>
#include <vector>

#include "bix/read.h"
#include "io/headings.h"

namespace bix {

// What an edge list's columns are, counted from 0.
struct EdgeColumns {
  std::size_t source = 0;
  std::size_t target = 1;
  // Or a dictionary that may hold it.
  std::optional<std::size_t> weight = {};
  // Gephi's "Type", which says whether each edge is directed.
  std::optional<std::size_t> type = {};
  // A row with more fields is not understood.
  std::size_t most_fields = 3;
  std::optional<std::size_t> cost = {};
  // One that says so with "true" or the like.
  std::optional<std::size_t> directed = {};

  // Whether the row says that it is an arc, or an edge; or neither.
  std::optional<bool> IsArc(const Row& row) const;
};

// Goes by the options, the header, and the first rows, and doubts any guess.
// Throws InputError if the options name a column that is not there.
EdgeColumns FindEdgeColumns(const Headings& headings,
                            const ReadOptions& options, Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_EDGE_COLUMNS_H_
