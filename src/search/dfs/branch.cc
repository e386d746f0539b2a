#include "search/dfs/branch.h"

#include <utility>

#include "model/route_moves.h"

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

bool CanTake(const NodeBase& node, Step step, const Graph& graph) {
  int moved = 0;
  for (const Side side : {kForward, kBackward}) {
    if (step[side] == Step::kStay) continue;
    const Vertex head = node.heads[side];
    if (head == kNoVertex ||
        !std::ranges::binary_search(Onward(graph, side, head), step[side]))
      return false;
    ++moved;
  }
  return moved == 1 || (moved == 2 && node.phase == Phase::kMeeting);
}

namespace {

bool CanTakeLink(const NodeBase& node, Step step, const LinkGraph& link_graph) {
  const Side side = SideOf(step);
  return step == Step::Of(side, step[side]) && node.heads[side] != kNoVertex &&
         std::ranges::count(link_graph.exits(side, node.heads[side]),
                            step[side], &Exit::link) > 0;
}

// The pairs that a trail of possible steps leads to.
std::vector<OpenPair> Reached(const Branch& branch, const Graph& graph,
                              const Roots& roots) {
  NodeBase node = {};
  const LinkGraph* const link_graph = roots.link_graph();
  const auto fits = [&](int depth, Step step) {
    if (depth > 0)
      return link_graph != nullptr ? CanTakeLink(node, step, *link_graph)
                                   : CanTake(node, step, graph);
    return step.forward >= 0 && step.forward < roots.size() &&
           roots.LiesIn(step.forward, graph);
  };
  std::vector<OpenPair> reached;
  auto pair = branch.open.begin();
  for (int depth = 0;; ++depth) {
    for (; pair != branch.open.end() && pair->depth == depth; ++pair) {
      if (fits(depth, pair->step)) reached.push_back(*pair);
    }
    if (depth == std::ssize(branch.trail) || !fits(depth, branch.trail[depth]))
      return reached;
    if (depth > 0 && link_graph != nullptr) {
      AdvanceAlong(*link_graph, branch.trail[depth], node);
    } else if (depth > 0) {
      node.Advance(branch.trail[depth]);
    } else {
      node.step = branch.trail[depth];
      roots.Open(node);
    }
  }
}

}  // namespace

void KeepWithin(const Graph& graph, const Roots& roots, Branches& branches) {
  for (Branch& branch : branches) branch.open = Reached(branch, graph, roots);
  Tidy(branches);
}

bool Fits(const Branch& branch, const Graph& graph, const Roots& roots) {
  return Reached(branch, graph, roots).size() == branch.open.size();
}

}  // namespace bix
