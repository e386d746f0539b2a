#ifndef BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
#define BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_

#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "portfolio/team.h"
#include "search/dfs/searcher.h"

namespace bix::bixdfbnb {

// Runs the parallel search, a turn at a time.
//
// A searcher reads only a few shared cache lines, and while every thread is
// busy nothing writes to them. When a thread is idle, the next searcher to look
// gives its shallowest pairs away as a new task.
class ParallelSearch {
 public:
  struct Hooks {
    // Returns more open work, or none, when no branch is waiting. It is called
    // on one thread at a time.
    std::function<Branches()> more = {};
    // For the calling thread to do first, while the others search.
    std::function<Work()> aside = {};
  };

  ParallelSearch(const SearchSpace& space, Incumbent& incumbent)
      : space_(space), incumbent_(incumbent) {}

  // Leaves in `open` all that has not been searched.
  Work Run(const Turn& turn, Branches& open, const Hooks& hooks);

 private:
  struct Task {
    Branch branch;
    // The handovers that led to it in this turn.
    std::int64_t chain = 0;
  };

  Work Serve(Team& team, const Hooks& hooks);
  std::optional<Task> NextTask(Team& team, const Hooks& hooks,
                               std::unique_ptr<Searcher>& searcher, Work& work);
  void Search(Team& team, Searcher& searcher, std::int64_t chain, Work& work);
  void Enqueue(Task task, Work& work);
  void Rotate(Searcher& searcher, std::int64_t chain, Work& work);

  const SearchSpace space_;
  Incumbent& incumbent_;
  // Beyond those that its threads hold.
  int spare_branches_ = 0;

  alignas(128) std::mutex mutex_;
  std::deque<Task> queue_;
  std::vector<std::unique_ptr<Searcher>> spare_searchers_;
};

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
