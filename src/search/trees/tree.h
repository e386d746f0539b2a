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
#include "model/instance.h"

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

// Whether the heads have met.
template <SearchTree Tree>
Meet MeetAt(const Instance& instance, const Tree& tree,
            const typename Tree::Node& node) {
  if constexpr (JudgesAnswers<Tree>) return tree.Judge(node);
  if (node.phase != Phase::kMeeting) return {};
  const auto [forward, backward] = node.heads;
  // Exact meet.
  if (forward == backward) return {node.length, true};
  if (!tree.Adjacent(node)) return {};
  // Adjacent meet. A simple path may still find a longer way round, but for an
  // induced one this edge would then be a chord.
  const bool leads =
      !instance.directed() || instance.graph().leads_to(forward, backward);
  return {leads ? node.length + instance.Cost(forward, backward) : kNoAnswer,
          instance.induced()};
}

// The same, but a free end counts wherever it is.
template <SearchTree Tree>
Meet AnswerAt(const Instance& instance, const Tree& tree,
              const typename Tree::Node& node) {
  return JudgesAnswers<Tree> || node.phase == Phase::kMeeting
             ? MeetAt(instance, tree, node)
             : Meet{node.length};
}

// A tree that an extension can be put around says whether the current node may
// still visit a vertex. If its nodes share one region, it must also be able to
// Peek() at a child; else any child can be asked.
template <class Tree>
concept Extendable = requires(const Tree tree, typename Tree::Node node) {
  { tree.Usable(node, Vertex{}) } -> std::same_as<bool>;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_TREE_H_
