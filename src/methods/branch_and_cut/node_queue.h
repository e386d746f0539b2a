#ifndef BIX_METHODS_BRANCH_AND_CUT_NODE_QUEUE_H_
#define BIX_METHODS_BRANCH_AND_CUT_NODE_QUEUE_H_

#include <cstdint>
#include <vector>

#include "methods/branch_and_cut/subproblem.h"
#include "portfolio/memory.h"

namespace bix::branch_and_cut {

// The open subproblems, to be taken in order of their bounds.
class NodeQueue {
 public:
  // It takes up to a quarter of the budget. Past half of that, new ones lose
  // what they can do without.
  explicit NodeQueue(MemoryBudget& budget)
      : most_bytes_(budget.limit() / 4), holding_(budget) {}

  const std::vector<Subproblem>& all() const { return heap_; }
  bool empty() const { return heap_.empty(); }
  Value bound() const { return empty() ? kNoAnswer : heap_[0].bound; }
  bool full() const {
    return holding_.bytes() > most_bytes_ || holding_.budget().overdrawn();
  }

  void Push(Subproblem subproblem);
  Subproblem Pop();
  void DropUpTo(Value cutoff);
  // Every other one.
  std::vector<Subproblem> TakeHalf();

 private:
  std::int64_t most_bytes_;
  Holding holding_;
  std::vector<Subproblem> heap_;
  Value cutoff_ = kNoAnswer;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_NODE_QUEUE_H_
