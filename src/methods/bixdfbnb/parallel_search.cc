#include "methods/bixdfbnb/parallel_search.h"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <utility>

#include "methods/bixdfbnb/tuning.h"

namespace bix::bixdfbnb {

Work ParallelSearch::Run(const Turn& turn, Branches& open, const Hooks& hooks) {
  spare_branches_ =
      space_.interleaved ? kInterleavedBranches - turn.threads : 0;
  for (Branch& branch : open) queue_.push_back({std::move(branch)});

  std::atomic<bool> begun = false;
  const Work work = Team::Run(turn, [&](Team& team) {
    if (begun.exchange(true)) return Serve(team, hooks);
    team.Recruit(std::ssize(open) - (hooks.aside ? 0 : 1));
    Work own = hooks.aside ? hooks.aside() : Work();
    return own += Serve(team, hooks);
  });

  open.clear();
  for (Task& task : queue_) open.push_back(std::move(task.branch));
  queue_.clear();
  return work;
}

Work ParallelSearch::Serve(Team& team, const Hooks& hooks) {
  std::unique_ptr<Searcher> searcher;
  Work work;
  while (const std::optional<Task> task =
             NextTask(team, hooks, searcher, work)) {
    if (!searcher) searcher = MakeSearcher(space_, incumbent_);
    assert(searcher->open_count() == 0 && "its work would be lost");
    searcher->Load(task->branch);
    Search(team, *searcher, task->chain, work);
  }
  return work;
}

// Returns a task, and a searcher if there is one to spare. If there is nothing
// to do, takes the searcher back.
std::optional<ParallelSearch::Task> ParallelSearch::NextTask(
    Team& team, const Hooks& hooks, std::unique_ptr<Searcher>& searcher,
    Work& work) {
  const std::lock_guard lock(mutex_);
  Parallelism& counts = work.parallelism;
  ++counts.shared_writes;
  if (queue_.empty() && hooks.more && !team.round().ended()) {
    for (Branch& branch : hooks.more()) queue_.push_back({std::move(branch)});
  }
  if (queue_.empty() || team.round().ended()) {
    if (searcher) spare_searchers_.push_back(std::move(searcher));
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

void ParallelSearch::Search(Team& team, Searcher& searcher, std::int64_t chain,
                            Work& work) {
  Round& round = team.round();
  for (const Effort start = work.effort;;) {
    work += round.WithExpansions(kSliceExpansions, [&](std::int64_t most) {
      return searcher.Run(most, kSliceEffort);
    });
    const bool over = round.Over(work.effort);
    if (searcher.open_count() == 0) return;
    if (over) return Enqueue({searcher.Unload(), chain}, work);
    while (searcher.open_count() > 1 && team.idle() > 0) {
      Enqueue({searcher.Split(), chain + 1}, work);
      assert(searcher.open_count() > 0);
      team.Recruit(1);
      ++work.parallelism.handovers;
      // To the count of idle threads, and to oneTBB's queue.
      work.parallelism.shared_writes += 2;
    }
    if (spare_branches_ > 0 && work.effort - start > kEffortOnABranch)
      return Rotate(searcher, chain, work);
  }
}

// Plain depth-first search may spend most of a proof under a poor incumbent.
// Taking turns between branches finds the best answer sooner, as many threads
// would: Meseguer's interleaved depth-first search (IJCAI 1997).
void ParallelSearch::Rotate(Searcher& searcher, std::int64_t chain,
                            Work& work) {
  const std::lock_guard lock(mutex_);
  ++work.parallelism.shared_writes;
  if (std::ssize(queue_) < spare_branches_ && searcher.open_count() > 1)
    queue_.push_front({searcher.Split(), chain});
  queue_.push_front({searcher.Unload(), chain});
}

void ParallelSearch::Enqueue(Task task, Work& work) {
  const std::lock_guard lock(mutex_);
  ++work.parallelism.shared_writes;
  queue_.push_back(std::move(task));
}

}  // namespace bix::bixdfbnb
