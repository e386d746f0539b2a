// A search tree is the moves, bounds and symmetry rules of one kind of graph.
// The searches are templates over it. Each worker has a tree of its own.
#ifndef BIX_SEARCH_TREES_TREE_H_
#define BIX_SEARCH_TREES_TREE_H_

#include <concepts>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/effort.h"
#include "bix/problem.h"
#include "model/gap.h"

namespace bix {

struct Meet {
  // Of the answer that joining the heads now would give, or kNoAnswer.
  Value value = kNoAnswer;
  // Whether no other answer lies below the node.
  bool final = false;
};

template <class Tree, class Node = typename Tree::Node>
concept SearchTree = std::derived_from<Node, NodeBase> &&
    requires(Tree tree, Node node, Side side, Step step, Vertex* out,
             std::span<const Step> steps, std::vector<Node> open) {
  // Makes a node current: a root, or a child of a node on the way to the last
  // current one. All that follows is about the current node.
  tree.Enter(node);
  // Works out the bound, if that was put off.
  tree.Tighten(node);

  // Whether an unused edge, or an arc in either direction, joins the heads.
  { tree.Adjacent(node) } -> std::same_as<bool>;
  // Lists where a head can go, and where the backward one can if the forward
  // one goes to `step.forward`. Both return how many; `out` has room for
  // max_successors() and one more.
  { tree.Successors(node, side, out) } -> std::same_as<int>;
  { tree.Partners(node, step.forward, out) } -> std::same_as<int>;
  { tree.max_successors() } -> std::same_as<int>;

  // Makes the children for steps that all move the same heads, and appends
  // those whose bound is above a cutoff.
  tree.Evaluate(node, steps, Value{}, open);
  // Makes one child, perhaps without a bound of its own.
  { tree.Child(node, step) } -> std::same_as<Node>;

  // The answer that the steps from a root make.
  { tree.Assemble(steps) } -> std::same_as<Route>;

  // The whole state, for the state table; or nothing, to leave it out.
  { tree.Key(node) } -> std::same_as<std::string_view>;
  { tree.effort() } -> std::same_as<Effort>;
};

// A tree may say for itself which nodes are answers. Otherwise those are the
// ones whose heads meet, and all that have a free end.
template <class Tree>
concept JudgesAnswers = requires(const Tree tree, typename Tree::Node node) {
  { tree.Judge(node) } -> std::same_as<Meet>;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_TREE_H_
