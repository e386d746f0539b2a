// Checks after reading, for the formats whose vertices are bare words in rows.
#ifndef BIX_IO_DOUBTS_H_
#define BIX_IO_DOUBTS_H_

#include "bix/read.h"
#include "io/document.h"

namespace bix {

// Of counts in a comment that do not match, a header among the edges, and all
// that DoubtComments() doubts.
void DoubtRows(const Document& document, const ReadOptions& options,
               const LoadedGraph& loaded, Remarks& remarks);

// Of a comment that could be a row, as "#a b" could.
void DoubtComments(const Document& document, const ReadOptions& options,
                   const Graph& graph, Remarks& remarks);

// Of a name that looks misread, and of two that could be one vertex.
void DoubtNames(const Graph& graph, const ReadOptions& options,
                Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_DOUBTS_H_
