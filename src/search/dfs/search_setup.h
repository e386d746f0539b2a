#ifndef BIX_SEARCH_DFS_SEARCH_SETUP_H_
#define BIX_SEARCH_DFS_SEARCH_SETUP_H_

#include <memory>

#include "portfolio/method.h"
#include "portfolio/saving.h"
#include "search/dfs/search_space.h"

namespace bix {

// Owns what a SearchSpace refers to.
class SearchSetup {
 public:
  explicit SearchSetup(const Context& context);

  const SearchSpace& space() const { return space_; }

  // For the roots. The upper bound may be lower, but would make many bounds
  // equal, and the search takes its order from them.
  Value root_bound() const { return root_bound_; }

  Footprint footprint() const;

  // What must be the same for saved nodes to mean the same.
  State SavedRules() const;
  // Throws InputError if it is not.
  void CheckRules(State saved) const;

 private:
  Roots roots_;
  std::unique_ptr<StateTable> table_;
  SearchSpace space_;
  Value root_bound_;
  Traits traits_;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_SEARCH_SETUP_H_
