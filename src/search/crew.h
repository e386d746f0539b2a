#ifndef BIX_SEARCH_CREW_H_
#define BIX_SEARCH_CREW_H_

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "base/job.h"
#include "base/stopwatch.h"
#include "base/task_group.h"
#include "bix/result.h"
#include "search/searcher.h"

namespace bix {

// What to run in one round, and when the round ends.
struct Round {
  // The threads that search the open branches; each job has one more.
  int searchers = 0;
  std::vector<Job*> jobs = {};

  double seconds = 0;
  // For any one thread.
  Effort effort = 0;
  // For all the searchers together.
  std::optional<std::int64_t> expansions = {};
  const std::atomic<bool>* stop = nullptr;
};

// Runs the parallel search, a round at a time. Between rounds no worker runs
// and all the open work is plain data, so bounds, checkpoints and callbacks
// need no locks and always see one consistent state.
//
// A searcher reads only two shared cache lines, the incumbent and `idle_`, and
// while every thread is busy nothing writes to either. When a thread is idle,
// the next searcher to look gives its shallowest pairs away as a new task.
class Crew {
 public:
  struct Done {
    Work search;
    // In the order of Round::jobs.
    std::vector<Effort> jobs;
  };

  Crew(const SearchSpace& space, Incumbent& incumbent)
      : space_(space), incumbent_(incumbent) {}

  // Leaves in `open` all that has not been searched. The round also ends when
  // a job does, or the search, or when the incumbent is proved.
  Done Run(const Round& round, Branches& open);

  const Parallelism& parallelism() const { return parallelism_; }

 private:
  struct Task {
    Branch branch;
    // The handovers that led to it in this round.
    std::int64_t chain = 0;
  };

  void Start(TaskGroup& group, int searchers);
  void SpawnSearcher(TaskGroup& group);
  template <class Function>
  void EndRoundOnError(const Function& function);
  void RunJob(std::size_t index);
  void RunSearcher(TaskGroup& group);
  std::optional<Task> NextTask(std::unique_ptr<Searcher>& searcher,
                               const Work& work);
  void Search(TaskGroup& group, Searcher& searcher, std::int64_t chain,
              Work& work);
  Work RunSlice(Searcher& searcher);
  void Enqueue(Task task, bool handover);
  bool ClaimIdleThread();
  bool Over(Effort effort);

  const SearchSpace space_;
  Incumbent& incumbent_;
  const Round* round_ = nullptr;
  Stopwatch stopwatch_;

  alignas(128) std::atomic<int> idle_ = 0;
  std::atomic<bool> over_ = false;

  // Touched only if the round has a limit on expansions.
  alignas(128) std::atomic<std::int64_t> expansions_left_ = 0;

  alignas(128) std::mutex mutex_;
  std::vector<Task> queue_;
  std::vector<std::unique_ptr<Searcher>> spare_searchers_;
  Done done_;
  Parallelism parallelism_;
};

}  // namespace bix

#endif  // BIX_SEARCH_CREW_H_
