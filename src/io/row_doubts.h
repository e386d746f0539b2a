// Doubts about a table that show only once it has been read.

#ifndef BIX_IO_ROW_DOUBTS_H_
#define BIX_IO_ROW_DOUBTS_H_

#include "io/edge_columns.h"

namespace bix {

// Checks that the counts above `rows` edges are right, and warns if the first
// edge could be such a count.
void CheckCounts(const Headings& headings, std::int64_t rows, Vertex vertices,
                 Remarks& remarks);

// Warns if the first edge could be the header that pandas makes up.
void CheckNumberedHeader(RowReader body, Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_ROW_DOUBTS_H_
