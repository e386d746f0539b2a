// Several bounds are worked out as one number, or in one vector kernel, so the
// search cannot tell which of them pruned. To count, each node that it expands
// is expanded again without each rule in turn.
#ifndef BIX_SEARCH_DFS_COUNT_PRUNES_H_
#define BIX_SEARCH_DFS_COUNT_PRUNES_H_

#include <memory>

#include "search/dfs/searcher.h"

namespace bix {

// Searches as `searcher` does, and fills in Work::prunes.
std::unique_ptr<Searcher> CountingPrunes(std::unique_ptr<Searcher> searcher,
                                         const SearchSpace& space,
                                         const Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_SEARCH_DFS_COUNT_PRUNES_H_
