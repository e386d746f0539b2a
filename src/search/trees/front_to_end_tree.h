#ifndef BIX_SEARCH_TREES_FRONT_TO_END_TREE_H_
#define BIX_SEARCH_TREES_FRONT_TO_END_TREE_H_

#include <algorithm>
#include <array>

#include "search/trees/graph_tree.h"

namespace bix {

// The SearchTree of the paper's F2E variant. The heads move as usual, but each
// is bounded against the far end, in a tree where the other has never moved.
// Every answer below a node is an answer in both of those trees, so the lower
// of their bounds holds.
class FrontToEndTree {
 public:
  struct Node : GraphTree::Node {
    std::array<GraphTree::Node, 2> alone;
  };

  FrontToEndTree(const Instance& instance, const Rules& rules,
                 const Roots& roots)
      : both_(instance, rules, roots),
        alone_{GraphTree(instance, rules, roots),
               GraphTree(instance, rules, roots)} {}

  void Enter(Node& node) {
    both_.Enter(node);
    for (const Side side : {kForward, kBackward}) {
      if (node.depth == 0) node.alone[side] = node;
      alone_[side].Enter(node.alone[side]);
    }
  }

  void Tighten(Node& node) {
    for (const Side side : {kForward, kBackward}) {
      alone_[side].Tighten(node.alone[side]);
      node.bound = std::min(node.bound, node.alone[side].bound);
      // Overlap rejection.
      if (!Usable(node, node.heads[side])) node.bound = kNoAnswer;
    }
  }

  bool Adjacent(const Node& node) const { return both_.Adjacent(node); }
  int Successors(const Node& node, Side side, Vertex* out) {
    return both_.Successors(node, side, out);
  }
  int Partners(const Node& node, Vertex forward, Vertex* out) {
    return both_.Partners(node, forward, out);
  }
  int max_successors() const { return both_.max_successors(); }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    for (const Step step : steps) {
      Node child = Child(parent, step);
      for (const Side side : {kForward, kBackward}) {
        child.alone[side] = alone_[side].Bounded(
            parent.alone[side], Step::Of(side, step[side]), std::ssize(steps));
        child.bound = std::min(child.bound, child.alone[side].bound);
      }
      if (child.bound > cutoff) open.push_back(child);
    }
  }

  Node Child(const Node& parent, Step step) const {
    const auto alone = [&](Side side) {
      return alone_[side].Child(parent.alone[side], Step::Of(side, step[side]));
    };
    return {both_.Child(parent, step), {alone(kForward), alone(kBackward)}};
  }

  Route Assemble(std::span<const Step> trail) const {
    return both_.Assemble(trail);
  }

  std::string_view Key(const Node& node) { return both_.Key(node); }
  Effort effort() const {
    return both_.effort() + alone_[0].effort() + alone_[1].effort();
  }

  bool Usable(const Node& node, Vertex v) const {
    return both_.Usable(node, v);
  }
  void Peek(const Node& parent, const Node& child, auto look) {
    both_.Peek(parent, child, look);
  }

 private:
  GraphTree both_;
  std::array<GraphTree, 2> alone_;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_FRONT_TO_END_TREE_H_
