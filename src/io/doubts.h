// One check after reading, for all formats: does this look like a graph that
// anyone meant?
#ifndef BIX_IO_DOUBTS_H_
#define BIX_IO_DOUBTS_H_

#include <functional>
#include <string_view>

#include "bix/read.h"
#include "io/document.h"

namespace bix {

// Warns of a graph with no edges, one of mostly loops and repeats, counts in a
// comment that do not match, and names that look misread.
void DoubtGraph(const Document& document, const ReadOptions& options,
                const LoadedGraph& loaded, Remarks& remarks);

// For files whose rows begin with a name: warns of a comment that could be such
// a row, as "#a b" could.
void DoubtComments(const Document& document,
                   const std::function<bool(std::string_view)>& is_vertex,
                   Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_DOUBTS_H_
