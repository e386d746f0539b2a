#ifndef BIX_SEARCH_DFS_SEARCHER_H_
#define BIX_SEARCH_DFS_SEARCHER_H_

#include <cstdint>
#include <memory>
#include <span>

#include "portfolio/incumbent.h"
#include "portfolio/turn.h"
#include "search/dfs/branch.h"
#include "search/dfs/search_space.h"

namespace bix {

// One worker's depth-first search, which can pause and be divided. Aligned so
// that no two workers write to one cache line.
class alignas(128) Searcher {
 public:
  virtual ~Searcher() = default;

  // Takes on a branch. The searcher must have no open pairs.
  virtual void Load(const Branch& branch) = 0;

  // Searches until no pair is open, or a limit is reached.
  virtual Work Run(std::int64_t expansions, Effort effort) = 0;

  virtual std::size_t open_count() const = 0;
  // The steps to the node that Run() has last taken up.
  virtual std::span<const Step> trail() const = 0;

  // Gives up the better half of the shallowest pairs; at least two must be
  // open.
  virtual Branch Split() = 0;
  // Gives up all the pairs.
  virtual Branch Unload() = 0;
};

// Chooses the kind of tree, once, outside the search.
std::unique_ptr<Searcher> MakeSearcher(const SearchSpace& space,
                                       Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_SEARCH_DFS_SEARCHER_H_
