#ifndef BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
#define BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_

#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include "portfolio/team.h"
#include "search/dfs/searcher.h"

namespace bix::bixdfbnb {

// Runs the parallel search, a turn at a time.
//
// A task carries successor pairs, and searches them depth first. Whenever it
// sees a free lane, it spawns its shallowest pairs as a new task. While every
// lane is busy, no thread writes to memory that another reads.
class ParallelSearch {
 public:
  struct Hooks {
    // Returns more open work, or none, to a task that has run out. Any number
    // of threads may call it at once.
    std::function<Branches()> more = {};
    // For the calling thread to do first, while the others search.
    std::function<Work()> aside = {};
  };

  ParallelSearch(const SearchSpace& space, Incumbent& incumbent)
      : space_(space), incumbent_(incumbent) {}

  // Leaves in `open` all that has not been searched.
  Work Run(const Turn& turn, Branches& open, const Hooks& hooks);

 private:
  // What a task carries. The last branch is searched first.
  struct Load {
    std::deque<Branch> branches = {};
    // The handovers that led to it in this turn.
    std::int64_t chain = 0;
  };
  // What a lane keeps from one task to the next.
  struct alignas(128) Desk {
    std::unique_ptr<Searcher> searcher;
    Branches unfinished;
  };

  Lane::Task TaskFor(Load load);
  void Search(Lane& lane, Load& load);
  void SearchLast(Lane& lane, Load& load);
  bool ShareBranches(Lane& lane, int looks, Load& load);
  bool SharePairs(Lane& lane, const Load& load);
  Work RunSlice(Lane& lane, std::int64_t& expansions);

  const SearchSpace space_;
  Incumbent& incumbent_;
  std::vector<Desk> desks_;
  // These two are of the turn. A task of an interleaved search keeps so many
  // branches beside the one at hand.
  const Hooks* hooks_ = nullptr;
  int spare_branches_ = 0;
};

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
