#ifndef BIX_METHODS_BRANCH_AND_CUT_CLIQUES_H_
#define BIX_METHODS_BRANCH_AND_CUT_CLIQUES_H_

#include <vector>

#include "bix/graph.h"

namespace bix::branch_and_cut {

// Maximal cliques of three or more vertices, each in ascending order. Their
// number, and the time to find them, are at most linear in the graph.
std::vector<std::vector<Vertex>> SomeCliques(const Graph& graph);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_CLIQUES_H_
