#include "search/dfs/searcher.h"

#include "search/dfs/bixdfbnb.h"
#include "search/dfs/count_prunes.h"
#include "search/dfs/with_tree.h"

namespace bix {

std::unique_ptr<Searcher> MakeSearcher(const SearchSpace& space,
                                       Incumbent& incumbent) {
  auto searcher =
      WithTree(space, [&]<class Tree>() -> std::unique_ptr<Searcher> {
        return std::make_unique<Bixdfbnb<Tree>>(Expander<Tree>(space),
                                                space.table, incumbent);
      });
  return space.counts_prunes
             ? CountingPrunes(std::move(searcher), space, incumbent)
             : std::move(searcher);
}

}  // namespace bix
