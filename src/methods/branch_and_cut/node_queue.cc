#include "methods/branch_and_cut/node_queue.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace bix::branch_and_cut {
namespace {

bool Later(const Subproblem& a, const Subproblem& b) {
  return std::tuple(a.bound, a.promise, a.decisions.size()) <
         std::tuple(b.bound, b.promise, b.decisions.size());
}

std::int64_t Bytes(const Subproblem& subproblem) {
  return 150 + 4 * std::ssize(subproblem.decisions) +
         (subproblem.warm_start ? subproblem.warm_start->bytes() : 0);
}

}  // namespace

void NodeQueue::Push(Subproblem subproblem) {
  if (holding_.bytes() > most_bytes_ / 2) subproblem.warm_start.reset();
  holding_.Add(Bytes(subproblem));
  heap_.push_back(std::move(subproblem));
  std::ranges::push_heap(heap_, Later);
}

Subproblem NodeQueue::Pop() {
  std::ranges::pop_heap(heap_, Later);
  Subproblem subproblem = std::move(heap_.back());
  heap_.pop_back();
  holding_.Add(-Bytes(subproblem));
  return subproblem;
}

void NodeQueue::DropUpTo(Value cutoff) {
  if (std::exchange(cutoff_, cutoff) == cutoff) return;
  holding_.Set(0);
  for (Subproblem& subproblem : std::exchange(heap_, {})) {
    if (subproblem.bound > cutoff) Push(std::move(subproblem));
  }
}

std::vector<Subproblem> NodeQueue::TakeHalf() {
  std::vector<Subproblem> taken;
  holding_.Set(0);
  bool take = false;
  for (Subproblem& subproblem : std::exchange(heap_, {})) {
    std::exchange(take, !take) ? taken.push_back(std::move(subproblem))
                               : Push(std::move(subproblem));
  }
  return taken;
}

}  // namespace bix::branch_and_cut
