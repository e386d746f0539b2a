#include "methods/bixdfbnb/parallel_search.h"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <utility>

#include "methods/bixdfbnb/tuning.h"

namespace bix::bixdfbnb {

Work ParallelSearch::Run(const Turn& turn, Branches& open, const Hooks& hooks) {
  hooks_ = &hooks;
  spare_branches_ =
      space_.interleaved ? (kInterleavedBranches - 1) / turn.threads : 0;
  desks_.resize(std::max<std::size_t>(desks_.size(), turn.threads));
  Load all = {{std::make_move_iterator(open.begin()),
               std::make_move_iterator(open.end())}};

  Work work = Team::Run(turn, [&](Lane& lane) {
    if (hooks.aside) {
      lane.Share(Lane::kAll, [&] { return TaskFor(std::exchange(all, {})); });
      lane.work += hooks.aside();
    }
    Search(lane, all);
  });

  open.clear();
  for (Desk& desk : desks_)
    std::ranges::move(std::exchange(desk.unfinished, {}),
                      std::back_inserter(open));
  return work;
}

Lane::Task ParallelSearch::TaskFor(Load load) {
  return [this, load = std::move(load)](Lane& lane) mutable {
    Search(lane, load);
  };
}

void ParallelSearch::Search(Lane& lane, Load& load) {
  Parallelism& counts = lane.work.parallelism;
  counts.handovers += load.chain > 0 ? 1 : 0;
  counts.longest_chain = std::max(counts.longest_chain, load.chain);
  while (!lane.round().ended()) {
    if (load.branches.empty() && hooks_->more)
      std::ranges::move(hooks_->more(), std::back_inserter(load.branches));
    if (load.branches.empty()) break;
    SearchLast(lane, load);
  }
  std::ranges::move(load.branches,
                    std::back_inserter(desks_[lane.index()].unfinished));
}

void ParallelSearch::SearchLast(Lane& lane, Load& load) {
  const Branch branch = std::move(load.branches.back());
  load.branches.pop_back();
  while (ShareBranches(lane, Lane::kAll, load)) {
  }
  std::unique_ptr<Searcher>& searcher = desks_[lane.index()].searcher;
  if (!searcher) searcher = MakeSearcher(space_, incumbent_);
  assert(searcher->open_count() == 0 && "its work would be lost");
  searcher->Load(branch);

  std::int64_t slice = space_.is_slow() ? 1 : kSliceExpansions;
  for (const Effort start = lane.work.effort;;) {
    lane.work += RunSlice(lane, slice);
    const bool over = lane.round().Over(lane.work.effort);
    if (searcher->open_count() == 0) return;
    if (over) return load.branches.push_back(searcher->Unload());
    while (ShareBranches(lane, kLanesLookedAt, load) ||
           SharePairs(lane, load)) {
    }
    if (spare_branches_ > 0 && lane.work.effort - start > kEffortOnABranch)
      break;
  }
  // Plain depth-first search may spend most of a proof under a poor incumbent.
  // Taking turns between branches finds the best answer sooner, as many threads
  // would: Meseguer's interleaved depth-first search (IJCAI 1997).
  if (std::ssize(load.branches) < spare_branches_ && searcher->open_count() > 1)
    load.branches.push_front(searcher->Split());
  load.branches.push_front(searcher->Unload());
}

// Where effort says little of the time, the clock sizes the next slice.
Work ParallelSearch::RunSlice(Lane& lane, std::int64_t& expansions) {
  const auto run = [&] {
    return lane.round().WithExpansions(expansions, [&](std::int64_t most) {
      return desks_[lane.index()].searcher->Run(most, kSliceEffort);
    });
  };
  if (!space_.is_slow()) return run();
  const Stopwatch stopwatch;
  Work work = run();
  expansions = std::clamp<std::int64_t>(stopwatch.seconds() < kLongestSlice
                                            ? 2 * expansions
                                            : work.expansions / 2,
                                        1, kSliceExpansions);
  return work;
}

bool ParallelSearch::ShareBranches(Lane& lane, int looks, Load& load) {
  return !load.branches.empty() && lane.Share(looks, [&] {
    Load half = {.chain = load.chain + 1};
    TakeEveryOther(load.branches, load.branches.size(), [&](Branch& branch) {
      half.branches.push_back(std::move(branch));
    });
    return TaskFor(std::move(half));
  });
}

bool ParallelSearch::SharePairs(Lane& lane, const Load& load) {
  Searcher& searcher = *desks_[lane.index()].searcher;
  return load.branches.empty() && searcher.open_count() > 1 &&
         lane.Share(kLanesLookedAt, [&] {
           return TaskFor({{searcher.Split()}, load.chain + 1});
         });
}

}  // namespace bix::bixdfbnb
