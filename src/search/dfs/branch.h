#ifndef BIX_SEARCH_DFS_BRANCH_H_
#define BIX_SEARCH_DFS_BRANCH_H_

#include <algorithm>
#include <utility>
#include <vector>

#include "model/gap.h"
#include "search/trees/roots.h"

namespace bix {

// A successor pair, or at depth 0 a root, that has not been searched.
struct OpenPair {
  int depth;
  Step step;
  Value bound;
};

// Open work, apart from any worker: a task, a checkpoint's entry, or a message.
// The open pairs share one trail, so its size is linear in its depth.
struct Branch {
  // trail[d] is the step to depth d. A pair of depth d follows the first d.
  std::vector<Step> trail;
  // In order of depth. The last is searched first.
  std::vector<OpenPair> open;
};

using Branches = std::vector<Branch>;

// The roots from `first` to before `last`, with `upper_bound` for their bound.
Branch SomeRoots(const Roots& roots, int first, int last, Value upper_bound);

// All the work of a search.
inline Branch AllRoots(const Roots& roots, Value upper_bound) {
  return SomeRoots(roots, 0, roots.size(), upper_bound);
}

// Removes every other one of the first `count` items and passes it to `take`,
// so that the last of them, which is the best, is among those taken.
template <class Items, class Take>
void TakeEveryOther(Items& items, std::size_t count, Take take) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i < count && (count - i) % 2 == 1) {
      take(items[i]);
    } else if (kept++ < i) {
      items[kept - 1] = std::move(items[i]);
    }
  }
  items.resize(kept);
}

// Takes about half of the open pairs at every depth, but never the only one.
Branches TakeHalf(Branches& branches);

// Drops the pairs that cannot beat `cutoff`, and returns the highest bound
// left, or kNoAnswer.
Value DropUpTo(Value cutoff, Branches& branches);

std::int64_t CountPairs(const Branches& branches);

// Drops the pairs that have come by an edge that a thinned instance lacks.
void KeepWithin(const Instance& instance, const Roots& roots,
                Branches& branches);

// Whether every step can be taken. Work from outside the process must pass this
// before it is loaded.
bool Fits(const Branch& branch, const Instance& instance, const Roots& roots);

}  // namespace bix

#endif  // BIX_SEARCH_DFS_BRANCH_H_
