#ifndef BIX_SEARCH_DFS_EXTENDED_TREE_H_
#define BIX_SEARCH_DFS_EXTENDED_TREE_H_

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "bix/error.h"

#include "model/user_extension.h"
#include "search/dfs/search_space.h"
#include "search/trees/tree.h"

namespace bix {

// A SearchTree with the user's extension around it. The extension is asked only
// about the successors that the tree's own rules keep: as they are visited, or
// once it has been seen to give bounds, as they are made, so that they can be
// sorted by those.
template <Extendable Tree>
class ExtendedTree {
 public:
  using Node = typename Tree::Node;

  ExtendedTree(const Instance& instance, const Rules& rules, const Roots& roots)
      : instance_(instance),
        roots_(roots),
        tree_(instance, rules, roots),
        pieces_(instance.extension()->MakePieces()) {}

  void Enter(Node& node) {
    tree_.Enter(node);
    phase_ = node.phase;
    if (node.depth > 0) return pieces_.Follow(node);
    pieces_.Start(roots_[node.step.forward]);
  }
  void Tighten(Node& node) {
    tree_.Tighten(node);
    if ((node.depth == 0 || !pieces_.has_given_bound()) &&
        node.bound != kNoAnswer)
      Consult(node);
  }

  // A constraint may refuse all that a free end could go on to, so the end is
  // offered wherever it is.
  Meet Judge(const Node& node) const {
    Meet meet = AnswerAt(instance_, tree_, node);
    if (meet.value > node.bound) meet.value = kNoAnswer;
    return meet;
  }
  bool Adjacent(const Node& node) const { return tree_.Adjacent(node); }

  int Successors(const Node& node, Side side, Vertex* out) {
    return tree_.Successors(node, side, out);
  }
  int Partners(const Node& node, Vertex forward, Vertex* out) {
    return tree_.Partners(node, forward, out);
  }
  int max_successors() const { return tree_.max_successors(); }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    std::size_t kept = open.size();
    tree_.Evaluate(parent, steps, cutoff, open);
    if (!pieces_.has_given_bound()) return;
    for (std::size_t i = kept; i < open.size(); ++i) {
      Node& child = open[i];
      pieces_.Follow(child);
      if constexpr (requires { tree_.Peek(parent, child, Nothing); }) {
        tree_.Peek(parent, child, [&] { Consult(child); });
      } else {
        Consult(child);
      }
      if (child.bound > cutoff && kept++ < i) open[kept - 1] = child;
    }
    open.erase(open.begin() + kept, open.end());
  }
  Node Child(const Node& parent, Step step) {
    return tree_.Child(parent, step);
  }

  // Its path is empty if the extension refuses it.
  Route Assemble(std::span<const Step> trail) {
    Route answer = tree_.Assemble(trail);
    pieces_.TurnToStart(answer.path);
    return pieces_.Accepts(phase_, answer.path, instance_.ValueOf(answer))
               ? answer
               : Route();
  }

  std::string_view Key(const Node& node) { return tree_.Key(node); }
  Effort effort() const { return tree_.effort(); }

  std::optional<Mover> MoverAt(const Node& node) {
    return MoverOf(pieces_.extension().choose_head(ViewOf(node)), instance_);
  }

  // The best is last, and stays so among equals.
  void Reorder(const Node& parent, std::span<Node> children) {
    if (children.size() < 2) return;
    pieces_.BackTo(parent.depth);
    priorities_.clear();
    for (const Node& child : children)
      priorities_.push_back(PriorityOf(parent, child));
    if (!std::ranges::is_sorted(priorities_)) [[unlikely]]
      SortByPriority(children);
  }

 private:
  static void Nothing() {}

  auto UsableAt(const Node& node) const {
    return [this, &node](Vertex v) { return tree_.Usable(node, v); };
  }
  auto ViewOf(const Node& node) const {
    return TrackedPieces::View(pieces_, node, UsableAt(node));
  }
  void Consult(Node& node) {
    node.bound = std::min(node.bound, pieces_.BoundAt(node, UsableAt(node)));
  }

  double PriorityOf(const Node& parent, const Node& child) const {
    const auto of = [&](Side side) {
      return pieces_.extension().priority(
          ViewOf(parent), static_cast<Head>(side), child.heads[side]);
    };
    const double sum =
        of(SideOf(child.step)) + (MovesBoth(child.step) ? of(kBackward) : 0);
    if (std::isnan(sum)) [[unlikely]]
      RefuseNan();
    return sum;
  }
  [[gnu::noinline]] static void RefuseNan() {
    throw InputError("the extension's priority is not a number");
  }

  [[gnu::noinline]] void SortByPriority(std::span<Node> children) {
    ranked_.clear();
    for (std::size_t i = 0; i < children.size(); ++i)
      ranked_.emplace_back(priorities_[i], i);
    std::ranges::sort(ranked_);
    unsorted_.assign(children.begin(), children.end());
    for (std::size_t i = 0; i < children.size(); ++i)
      children[i] = unsorted_[ranked_[i].second];
  }

  const Instance& instance_;
  const Roots& roots_;
  Tree tree_;
  TrackedPieces pieces_;
  // Of the current node.
  Phase phase_ = Phase::kMeeting;
  std::vector<double> priorities_;
  std::vector<std::pair<double, std::size_t>> ranked_;
  std::vector<Node> unsorted_;
};

}  // namespace bix

#endif  // BIX_SEARCH_DFS_EXTENDED_TREE_H_
