#ifndef BIX_METHODS_BRANCH_AND_CUT_CLUSTERS_H_
#define BIX_METHODS_BRANCH_AND_CUT_CLUSTERS_H_

#include <vector>

#include "model/instance.h"

namespace bix::branch_and_cut {

// Sets of vertices that cost far more to leave than to cross, each sorted. Any
// two are nested or apart. The instance must have a budget.
std::vector<std::vector<Vertex>> Clusters(const Instance& instance);

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_CLUSTERS_H_
