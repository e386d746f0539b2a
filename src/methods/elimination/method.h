// The exact value of a narrow graph, by dynamic programming.
//
// Vertices are eliminated one at a time. Each eliminated part of the graph is
// replaced by a table: for every way in which fragments of a path can cross its
// frontier, the heaviest edges inside that do so. The rest of the graph touches
// the part only at the frontier, so two choices with one Frontier have the same
// completions, and only the heavier is needed. The cost is exponential in the
// frontiers' size, and linear in the graph's.
#ifndef BIX_METHODS_ELIMINATION_METHOD_H_
#define BIX_METHODS_ELIMINATION_METHOD_H_

#include "portfolio/method.h"

namespace bix::elimination {

// Gives up, and claims nothing, if the graph is too wide or memory runs out.
// Its tables stay on rank 0.
extern const MethodKind kMethod;

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_METHOD_H_
