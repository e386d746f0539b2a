#ifndef BIX_METHODS_LOCAL_SEARCH_MERGER_H_
#define BIX_METHODS_LOCAL_SEARCH_MERGER_H_

#include "base/job.h"
#include "methods/local_search/cover.h"
#include "model/instance.h"

namespace bix::local_search {

// Merges the cover's cycles into its strand, as far as that pays. A bridge is
// an edge from one piece to another, or a path through vertices that are not
// covered. Two bridges make two pieces one, at the loss of what lies between
// them on each. Bridges that are close on one piece are paired, and the least
// losses go first, as in Kruskal's algorithm.
Job Merge(const Instance& instance, double typical_weight, Cover& cover);

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_MERGER_H_
