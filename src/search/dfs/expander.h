// What the searches have in common: telling whether the heads have met, and
// making the successor pairs of a node under an expansion policy.
#ifndef BIX_SEARCH_DFS_EXPANDER_H_
#define BIX_SEARCH_DFS_EXPANDER_H_

#include <algorithm>
#include <array>
#include <cassert>
#include <span>
#include <vector>

#include "search/dfs/branch.h"
#include "search/dfs/search_space.h"
#include "search/trees/tree.h"

namespace bix {

// A tree may have a policy and an order of its own.
template <class Tree>
concept Steers = requires {
  &Tree::MoverAt;
};

template <SearchTree Tree>
class Expander {
 public:
  using Node = typename Tree::Node;

  explicit Expander(const SearchSpace& space)
      : Expander(space.instance, space.mover, space.instance, space.rules,
                 space.roots) {
    caps_bounds_ = space.roots.has_caps();
  }

  template <class... TreeArguments>
  Expander(const Instance& instance, Mover mover,
           const TreeArguments&... arguments)
      : instance_(instance),
        tree_(arguments...),
        mover_(mover),
        steps_(std::max(tree_.max_successors(),
                        std::min(kMostPairs, Square(tree_.max_successors())))) {
    for (auto& list : successors_) list.resize(tree_.max_successors() + 1);
  }

  Tree& tree() { return tree_; }
  // Whether a bound may leave out answers that belong to another root.
  bool caps_bounds() const { return caps_bounds_; }
  void set_mover(Mover mover) { mover_ = mover; }

  // The node for an open pair; `parent` is ignored at depth 0.
  Node Restore(const Node& parent, const OpenPair& pair) {
    Node node = pair.depth == 0 ? Node{} : tree_.Child(parent, pair.step);
    node.step = pair.step;
    node.bound = pair.bound;
    return node;
  }

  Meet Meeting(const Node& node) const {
    return MeetAt(instance_, tree_, node);
  }

  // Appends the successor pairs whose bound is above `cutoff`, with the best
  // last. `node` must not be an element of `open`.
  void Expand(const Node& node, Value cutoff, std::vector<Node>& open) {
    const std::size_t first = open.size();
    if (node.phase == Phase::kMeeting) {
      ExpandMeeting(node, cutoff, open);
    } else {
      for (const Side side : {kBackward, kForward}) {
        if (node.heads[side] == kNoVertex) continue;
        Move(node, side, List(node, side), cutoff, open);
      }
    }
    SortBestLast(std::span(open).subspan(first));
    if constexpr (Steers<Tree>)
      tree_.Reorder(node, std::span(open).subspan(first));
    assert(open.size() == first ||
           (open[first].bound > cutoff && open.back().bound <= node.bound));
  }

 private:
  // Two hubs have too many pairs to list, so one of them moves alone.
  static constexpr int kMostPairs = 1 << 14;

  static int Square(int n) { return n < kMostPairs ? n * n : kMostPairs; }

  void ExpandMeeting(const Node& node, Value cutoff, std::vector<Node>& open) {
    Mover mover = mover_;
    if constexpr (Steers<Tree>) mover = tree_.MoverAt(node).value_or(mover);
    if (mover == Mover::kGreedy) return MoveGreedily(node, cutoff, open);
    Side side = mover == Mover::kBackwardHead ? kBackward : kForward;
    if (mover == Mover::kAlternating) side = static_cast<Side>(node.depth % 2);
    int count = List(node, side);
    if (mover == Mover::kFewest || mover == Mover::kSimultaneous) {
      const int backward = List(node, kBackward);
      if (mover == Mover::kSimultaneous &&
          std::int64_t{count} * backward <= kMostPairs) {
        return MoveBoth(node, count, cutoff, open);
      }
      side = backward < count ? kBackward : kForward;
      count = std::min(count, backward);
    }
    Move(node, side, count, cutoff, open);
  }

  int List(const Node& node, Side side) {
    return tree_.Successors(node, side, successors_[side].data());
  }

  void Move(const Node& node, Side side, int count, Value cutoff,
            std::vector<Node>& open) {
    for (int i = 0; i < count; ++i)
      steps_[i] = Step::Of(side, successors_[side][i]);
    Evaluate(node, count, cutoff, open);
  }

  // The Cartesian product of the two heads' successors.
  void MoveBoth(const Node& node, int forward_count, Value cutoff,
                std::vector<Node>& open) {
    Vertex* const partners = successors_[kBackward].data();
    int count = 0;
    for (const Vertex forward :
         std::span(successors_[kForward]).first(forward_count)) {
      const int partner_count = tree_.Partners(node, forward, partners);
      for (int i = 0; i < partner_count; ++i)
        steps_[count++] = {forward, partners[i]};
    }
    Evaluate(node, count, cutoff, open);
  }

  // Looks at both heads' successors, and keeps the side with the best of all.
  void MoveGreedily(const Node& node, Value cutoff, std::vector<Node>& open) {
    const auto first = std::ssize(open);
    Move(node, kForward, List(node, kForward), cutoff, open);
    const auto middle = std::ssize(open);
    Move(node, kBackward, List(node, kBackward), cutoff, open);
    const auto best = std::ranges::max_element(open.begin() + first, open.end(),
                                               {}, &Node::bound);
    if (best < open.begin() + middle) {
      open.resize(middle);
    } else {
      open.erase(open.begin() + first, open.begin() + middle);
    }
  }

  void Evaluate(const Node& node, int count, Value cutoff,
                std::vector<Node>& open) {
    tree_.Evaluate(node, std::span(steps_).first(count), cutoff, open);
  }

  // Of equals, the first made is searched first. Nearly every list is short.
  static void SortBestLast(std::span<Node> nodes) {
    constexpr std::size_t kShort = 32;
    const auto worse = [](const Node& a, const Node& b) {
      return a.bound != b.bound ? a.bound < b.bound : a.tie_break > b.tie_break;
    };
    if (nodes.size() > kShort) {
      std::ranges::reverse(nodes);
      std::stable_sort(nodes.begin(), nodes.end(), worse);
      return;
    }
    for (std::size_t i = 1; i < nodes.size(); ++i) {
      for (std::size_t j = i; j > 0 && !worse(nodes[j - 1], nodes[j]); --j) {
        std::swap(nodes[j - 1], nodes[j]);
      }
    }
  }

  const Instance& instance_;
  Tree tree_;
  Mover mover_;
  bool caps_bounds_ = false;
  std::array<std::vector<Vertex>, 2> successors_;
  std::vector<Step> steps_;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_EXPANDER_H_
