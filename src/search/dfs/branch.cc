#include "search/dfs/branch.h"

#include <utility>

#include "model/steps.h"

namespace bix {
namespace {

void Tidy(Branches& branches) {
  std::erase_if(branches,
                [](const Branch& branch) { return branch.open.empty(); });
  for (Branch& branch : branches) branch.trail.resize(branch.open.back().depth);
}

}  // namespace

Branch SomeRoots(const Roots& roots, int first, int last, Value upper_bound) {
  Branch branch;
  for (int i = last - 1; i >= first; --i) {
    branch.open.push_back(
        {0, {i, Step::kStay}, std::min(upper_bound, roots.Cap(i))});
  }
  return branch;
}

Branches TakeHalf(Branches& branches) {
  Branches taken;
  bool take_last = false;
  for (Branch& branch : branches) {
    Branch& half = taken.emplace_back(Branch{branch.trail, {}});
    TakeEveryOther(branch.open, branch.open.size() - (take_last ? 0 : 1),
                   [&](const OpenPair& pair) { half.open.push_back(pair); });
    take_last = !take_last;
  }
  Tidy(branches);
  Tidy(taken);
  return taken;
}

Value DropUpTo(Value cutoff, Branches& branches) {
  Value highest = kNoAnswer;
  for (Branch& branch : branches) {
    std::erase_if(branch.open,
                  [&](const OpenPair& pair) { return pair.bound <= cutoff; });
    for (const OpenPair& pair : branch.open)
      highest = std::max(highest, pair.bound);
  }
  Tidy(branches);
  return highest;
}

std::int64_t CountPairs(const Branches& branches) {
  std::int64_t count = 0;
  for (const Branch& branch : branches) count += std::ssize(branch.open);
  return count;
}

namespace {

// The pairs that a trail of possible steps leads to.
std::vector<OpenPair> Reached(const Branch& branch, const Instance& instance,
                              const Roots& roots) {
  const auto follow = [&](int depth, Step step, NodeBase& node) {
    if (depth > 0) return Follow(instance, step, node);
    if (step.forward < 0 || step.forward >= roots.size()) return false;
    return roots.LiesIn(step.forward, instance.graph());
  };
  NodeBase node = {};
  std::vector<OpenPair> reached;
  auto pair = branch.open.begin();
  for (int depth = 0;; ++depth) {
    for (; pair != branch.open.end() && pair->depth == depth; ++pair) {
      if (NodeBase child = node; follow(depth, pair->step, child))
        reached.push_back(*pair);
    }
    if (depth == std::ssize(branch.trail) ||
        !follow(depth, branch.trail[depth], node))
      return reached;
    if (depth > 0) continue;
    node.step = branch.trail[0];
    roots.Open(node);
  }
}

}  // namespace

void KeepWithin(const Instance& instance, const Roots& roots,
                Branches& branches) {
  for (Branch& branch : branches)
    branch.open = Reached(branch, instance, roots);
  Tidy(branches);
}

bool Fits(const Branch& branch, const Instance& instance, const Roots& roots) {
  return Reached(branch, instance, roots).size() == branch.open.size();
}

}  // namespace bix
