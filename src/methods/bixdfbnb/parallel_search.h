#ifndef BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
#define BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_

#include <atomic>
#include <cstdint>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "base/task_group.h"
#include "portfolio/turn.h"
#include "search/dfs/searcher.h"

namespace bix::bixdfbnb {

// Runs the parallel search, a turn at a time.
//
// A searcher reads only a few shared cache lines, and while every thread is
// busy nothing writes to them. When a thread is idle, the next searcher to look
// gives its shallowest pairs away as a new task.
class ParallelSearch {
 public:
  ParallelSearch(const SearchSpace& space, Incumbent& incumbent)
      : space_(space), incumbent_(incumbent) {}

  // Leaves in `open` all that has not been searched.
  Work Run(const Turn& turn, Branches& open);

 private:
  struct Task {
    Branch branch;
    // The handovers that led to it in this turn.
    std::int64_t chain = 0;
  };

  void SpawnSearcher(TaskGroup& group);
  void RunSearcher(TaskGroup& group);
  std::optional<Task> NextTask(std::unique_ptr<Searcher>& searcher,
                               const Work& work);
  void Search(TaskGroup& group, Searcher& searcher, std::int64_t chain,
              Work& work);
  void Enqueue(Task task, bool handover);
  bool ClaimIdleThread();
  void Rotate(Searcher& searcher, std::int64_t chain);

  const SearchSpace space_;
  Incumbent& incumbent_;
  Round* round_ = nullptr;
  // Beyond those that its threads hold.
  int spare_branches_ = 0;

  alignas(128) std::atomic<int> idle_ = 0;

  alignas(128) std::mutex mutex_;
  std::deque<Task> queue_;
  std::vector<std::unique_ptr<Searcher>> spare_searchers_;
  Work done_;
};

}  // namespace bix::bixdfbnb

#endif  // BIX_METHODS_BIXDFBNB_PARALLEL_SEARCH_H_
