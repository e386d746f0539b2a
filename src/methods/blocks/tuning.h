// The tuned numbers of the method of blocks. They decide only when it is tried.
#ifndef BIX_METHODS_BLOCKS_TUNING_H_
#define BIX_METHODS_BLOCKS_TUNING_H_

#include "base/effort.h"
#include "bix/graph.h"

namespace bix::blocks {

// Other methods solve a smaller graph as quickly.
inline constinit Vertex kFewestVertices = 1000;
// The steps of the depth-first search between two looks at the clock.
inline constinit int kStepsInSlice = 4096;
// So many blocks are fetched from memory at once.
inline constinit int kBlocksPrefetched = 32;
// It gives up at a block that takes more than this effort for each of its
// vertices.
inline constinit Effort kMostEffortPerVertex = 200'000;

}  // namespace bix::blocks

#endif  // BIX_METHODS_BLOCKS_TUNING_H_
