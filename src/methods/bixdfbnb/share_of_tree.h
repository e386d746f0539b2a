#ifndef BIX_METHODS_BIXDFBNB_SHARE_OF_TREE_H_
#define BIX_METHODS_BIXDFBNB_SHARE_OF_TREE_H_

#include "search/dfs/searcher.h"

namespace bix::bixdfbnb {

// Unfolds the top of the tree, breadth first, and deals out the pairs at its
// fringe. It prunes for no incumbent, so every share sees the same fringe.
// Answers above it are offered by all.
Branches ShareOfTree(SearchSpace space, Value root_bound, WorkShare share,
                     Incumbent& incumbent);

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_SHARE_OF_TREE_H_
