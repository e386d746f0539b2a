#include "methods/bixdfbnb/parallel_search.h"

#include <algorithm>
#include <utility>

#include "methods/bixdfbnb/tuning.h"

namespace bix::bixdfbnb {

Work ParallelSearch::Run(const Turn& turn, Branches& open) {
  const int searchers = std::min(turn.threads, static_cast<int>(open.size()));
  round_ = &turn.round;
  idle_ = turn.threads - searchers;
  done_ = {};
  spare_branches_ =
      space_.interleaved ? kInterleavedBranches - turn.threads : 0;
  for (Branch& branch : open) queue_.push_back({std::move(branch)});

  // The calling thread searches, so the proof goes on even if no other is free.
  TaskGroup::Run([&](TaskGroup& group) {
    round_->EndOnError([&] {
      for (int i = 1; i < searchers; ++i) SpawnSearcher(group);
      RunSearcher(group);
    });
  });

  open.clear();
  for (Task& task : queue_) open.push_back(std::move(task.branch));
  queue_.clear();
  return done_;
}

void ParallelSearch::SpawnSearcher(TaskGroup& group) {
  group.Spawn(
      [this, &group] { round_->EndOnError([&] { RunSearcher(group); }); });
}

void ParallelSearch::RunSearcher(TaskGroup& group) {
  std::unique_ptr<Searcher> searcher;
  Work work;
  while (const std::optional<Task> task = NextTask(searcher, work)) {
    if (!searcher) searcher = MakeSearcher(space_, incumbent_);
    searcher->Load(task->branch);
    Search(group, *searcher, task->chain, work);
  }
}

// Returns a task, and a searcher if there is one to spare. If there is nothing
// to do, takes the searcher back and counts this thread as idle.
std::optional<ParallelSearch::Task> ParallelSearch::NextTask(
    std::unique_ptr<Searcher>& searcher, const Work& work) {
  const std::lock_guard lock(mutex_);
  Parallelism& counts = done_.parallelism;
  ++counts.shared_writes;
  if (queue_.empty() || round_->ended()) {
    if (searcher) spare_searchers_.push_back(std::move(searcher));
    done_ += work;
    ++idle_;
    return std::nullopt;
  }
  if (!searcher && !spare_searchers_.empty()) {
    searcher = std::move(spare_searchers_.back());
    spare_searchers_.pop_back();
  }
  Task task = std::move(queue_.back());
  queue_.pop_back();
  counts.longest_chain = std::max(counts.longest_chain, task.chain);
  return task;
}

void ParallelSearch::Search(TaskGroup& group, Searcher& searcher,
                            std::int64_t chain, Work& work) {
  for (const Effort start = work.effort;;) {
    work += round_->WithExpansions(kSliceExpansions, [&](std::int64_t most) {
      return searcher.Run(most, kSliceEffort);
    });
    const bool over = round_->Over(work.effort);
    if (searcher.open_count() == 0) return;
    if (over) return Enqueue({searcher.Unload(), chain}, /*handover=*/false);
    while (searcher.open_count() > 1 && ClaimIdleThread()) {
      Enqueue({searcher.Split(), chain + 1}, /*handover=*/true);
      SpawnSearcher(group);
    }
    if (spare_branches_ > 0 && work.effort - start > kEffortOnABranch)
      return Rotate(searcher, chain);
  }
}

// Plain depth-first search may spend most of a proof under a poor incumbent.
// Taking turns between branches finds the best answer sooner, as many threads
// would: Meseguer's interleaved depth-first search (IJCAI 1997).
void ParallelSearch::Rotate(Searcher& searcher, std::int64_t chain) {
  const std::lock_guard lock(mutex_);
  ++done_.parallelism.shared_writes;
  if (std::ssize(queue_) < spare_branches_ && searcher.open_count() > 1)
    queue_.push_front({searcher.Split(), chain});
  queue_.push_front({searcher.Unload(), chain});
}

void ParallelSearch::Enqueue(Task task, bool handover) {
  const std::lock_guard lock(mutex_);
  queue_.push_back(std::move(task));
  done_.parallelism.handovers += handover ? 1 : 0;
  // A handover also writes to `idle_`, and to oneTBB's queue.
  done_.parallelism.shared_writes += handover ? 3 : 1;
}

bool ParallelSearch::ClaimIdleThread() {
  int idle = idle_.load(std::memory_order_relaxed);
  return idle > 0 && idle_.compare_exchange_strong(idle, idle - 1);
}

}  // namespace bix::bixdfbnb
