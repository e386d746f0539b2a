#ifndef BIX_IO_HEADINGS_H_
#define BIX_IO_HEADINGS_H_

#include <vector>

#include "bix/read.h"
#include "io/column_names.h"
#include "io/rows.h"

namespace bix {

// What stands above an edge list's edges.
struct Headings {
  // At the first edge.
  RowReader body;
  // The last row of words, which may be a header or only a title.
  ColumnNames names = {};
  // Rows of numbers that are too short to be edges.
  std::vector<Row> counts = {};
};

// A leading row is skipped only if it cannot be an edge of the graph below, and
// a remark says so.
Headings FindHeadings(const RowReader& start, const ReadOptions& options,
                      Remarks& remarks);

// Once so many rows have been read, with no header above them: checks any
// counts, and doubts a first edge that could be one, or a header.
void CheckFirstRows(const Headings& headings, std::int64_t rows,
                    Vertex vertices, Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_HEADINGS_H_
