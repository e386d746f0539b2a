// Doubts about a table that show only once it has been read.

#ifndef BIX_IO_ROW_DOUBTS_H_
#define BIX_IO_ROW_DOUBTS_H_

#include <functional>
#include <string>

#include "io/edge_columns.h"

namespace bix {

// Checks that the counts above `rows` edges are right, and warns if the first
// edge could be such a count.
void CheckCounts(const Headings& headings, std::int64_t rows, Vertex vertices,
                 Remarks& remarks);

// Warns if the first edge could be the header that pandas makes up.
void CheckNumberedHeader(RowReader body, Remarks& remarks);

// Warns of a comment that could be a row whose first name begins with '#' or
// '%'.
void CheckComments(const RowReader& start,
                   const std::function<bool(const std::string&)>& is_vertex,
                   Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_ROW_DOUBTS_H_
