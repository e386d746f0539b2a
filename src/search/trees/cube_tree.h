#ifndef BIX_SEARCH_TREES_CUBE_TREE_H_
#define BIX_SEARCH_TREES_CUBE_TREE_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <span>
#include <string_view>

#include "model/cube_set.h"
#include "model/graph_moves.h"
#include "search/bounds/cube_kernel.h"
#include "search/symmetry/dimension_order.h"
#include "search/trees/roots.h"
#include "search/trees/tree.h"

namespace bix {

// The SearchTree of snakes and coils in a small cube. Each node carries its own
// usable set as a bitboard, so nothing is ever undone.
template <int kWords>
class CubeTree {
 public:
  using Set = CubeSet<kWords>;

  struct Node : NodeBase {
    std::uint8_t allowed_dimensions;
    std::array<Windows::History, 2> history;
    // Without the heads.
    Set usable;
  };

  CubeTree(const Instance& instance, const Rules& rules, const Roots& roots)
      : instance_(instance),
        roots_(roots),
        rules_(rules),
        root_moves_(instance) {
    if constexpr (kWords == 2) {
      kernel_ = KernelsFor(rules.kernel).narrow;
    } else {
      kernel_ = KernelsFor(rules.kernel).wide;
    }
    for (const Phase phase : {Phase::kMeeting, Phase::kOutward,
                              Phase::kForwardOnly, Phase::kBackwardOnly}) {
      settings_[static_cast<int>(phase)] = {
          .meeting = phase == Phase::kMeeting,
          .peeling = rules.peeling,
          .degree = rules.degree,
          .ends = phase == Phase::kOutward ? 4 : 2};
    }
  }

  void Enter(Node& node) {
    if (node.depth == 0) [[unlikely]]
      OpenRoot(node);
  }
  void Tighten(Node& /*node*/) const {}

  bool Adjacent(const Node& node) const {
    const unsigned difference = node.heads[0] ^ node.heads[1];
    return (difference & (difference - 1)) == 0 && !node.joined;
  }

  int Successors(const Node& node, Side side, Vertex* out) const {
    return ListMoves(node, side, node.allowed_dimensions, out);
  }

  int Partners(const Node& node, Vertex forward, Vertex* out) const {
    const auto allowed = order_.AllowedAfter(
        node.allowed_dimensions, Dimension(node.heads[kForward], forward));
    const int count = ListMoves(node, kBackward, allowed, out);
    // A neighbour of both heads can only be where they meet.
    const auto overlaps = [&](Vertex backward) {
      return backward != forward &&
             (Near(node.heads[kForward]).Contains(backward) ||
              Near(node.heads[kBackward]).Contains(forward));
    };
    return static_cast<int>(std::remove_if(out, out + count, overlaps) - out);
  }

  int max_successors() const { return Set::kDimension; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    if (steps.empty()) return;
    // All that the children have in common is worked out once.
    const bool forward_moves = steps[0].forward != Step::kStay;
    const bool backward_moves = steps[0].backward != Step::kStay;
    const bool turns = backward_moves && parent.phase == Phase::kOutward;
    const Phase phase = turns ? Phase::kBackwardOnly : parent.phase;
    const Value length = parent.length + forward_moves + backward_moves;
    const Value cap =
        turns ? std::min(parent.bound, CapOnTurning(parent)) : parent.bound;
    if (cap <= cutoff) return;
    Set usable = parent.usable;
    if (forward_moves || turns) usable -= Near(parent.heads[kForward]);
    if (backward_moves) usable -= Near(parent.heads[kBackward]);

    const Vertex forward = turns ? kNoVertex : parent.heads[kForward];
    const int count = static_cast<int>(steps.size());
    for (int i = 0; i < count; ++i) {
      gaps_[i].forward = forward_moves ? steps[i].forward : forward;
      gaps_[i].backward =
          backward_moves ? steps[i].backward : parent.heads[kBackward];
    }
    kernel_(usable, settings_[static_cast<int>(phase)], gaps_.data(), count);
    effort_ += kEffortPerKernel;

    for (int i = 0; i < count; ++i) {
      const Value bound = std::min(cap, length + GapBound(phase, gaps_[i]));
      if (bound <= cutoff) continue;
      Node& child = open.emplace_back(parent);
      child.Advance(steps[i]);
      child.length = length;
      child.bound = bound;
      child.usable = gaps_[i].usable;
      if (forward_moves) Remember(parent, kForward, child);
      if (backward_moves) Remember(parent, kBackward, child);
    }
  }

  Node Child(const Node& parent, Step step) {
    only_child_.clear();
    Evaluate(parent, {&step, 1}, kNoAnswer - 1, only_child_);
    return only_child_[0];
  }

  Route Assemble(std::span<const Step> trail) const {
    return roots_.Assemble(trail);
  }

  std::string_view Key(const Node& node) {
    std::memcpy(key_.data(), &node.usable, sizeof(Set));
    std::memcpy(key_.data() + sizeof(Set), &node.heads, sizeof(Heads));
    effort_ += kEffortPerKernel;
    return {key_.data(), key_.size()};
  }

  Effort effort() const { return effort_; }

  static bool Usable(const Node& node, Vertex v) {
    return node.usable.Contains(v);
  }

 private:
  static constexpr Effort kEffortPerKernel = 80;

  static const Set& Near(Vertex v) { return kCubeNeighbors<kWords>.Of(v); }
  static int Dimension(Vertex u, Vertex v) { return __builtin_ctz(u ^ v); }

  void OpenRoot(Node& node) {
    const Root root = roots_.Open(node);
    root_moves_.Start(root);
    node.usable = {};
    for (const Vertex v : root_moves_.region().members()) {
      const bool is_head = v == node.heads[0] || v == node.heads[1];
      if (!is_head && !instance_.graph().blocked(v)) node.usable.Add(v);
    }
    order_ = rules_.ordered_dimensions ? DimensionOrder(instance_.graph(), root)
                                       : DimensionOrder();
    node.allowed_dimensions = order_.allowed_at_root();

    window_number_ = root.window_number;
    windows_ =
        rules_.windows && window_number_ >= 0 ? roots_.windows() : nullptr;
    if (windows_ != nullptr) {
      std::vector<Vertex> window = roots_.Assemble({&node.step, 1}).path;
      // A coil is listed from its forward head's first vertex.
      if (instance_.cyclic())
        std::rotate(window.begin(), window.end() - 1, window.end());
      node.history[kForward] = windows_->HistoryOf<std::uint32_t>(window);
      std::ranges::reverse(window);
      node.history[kBackward] = windows_->HistoryOf<std::uint32_t>(window);
    }
    effort_ += 10 * kEffortPerKernel;
  }

  // Written without branches, which the processor could only guess at here.
  int ListMoves(const Node& node, Side side, unsigned allowed,
                Vertex* out) const {
    const Vertex head = node.heads[side];
    const Windows::History history = node.history[side];
    int count = 0;
    const auto consider = [&](int dimension, bool in_order) {
      const Vertex next = head ^ (1 << dimension);
      out[count] = next;
      count += node.usable.Contains(next) & in_order & (allowed >> dimension);
    };
    if (windows_ == nullptr) {
      for (int i = 0; i < Set::kDimension; ++i) consider(i, true);
    } else {
      // The last two dimensions lead back next to the path.
      for (int age = 2; age < Set::kDimension; ++age) {
        consider(Windows::DimensionOfAge(history, age),
                 windows_->Number(history, age) >= window_number_);
      }
    }
    return count;
  }

  void Remember(const Node& parent, Side side, Node& child) const {
    const int dimension = Dimension(parent.heads[side], child.heads[side]);
    child.allowed_dimensions =
        order_.AllowedAfter(child.allowed_dimensions, dimension);
    if (windows_ != nullptr) {
      child.history[side] = windows_->After(parent.history[side], dimension);
    }
  }

  // A snake has a root for each direction of its window, so each may assume
  // that the backward end is no longer than the forward one.
  Value CapOnTurning(const Node& node) const {
    return windows_ != nullptr ? node.length + node.depth : kUnbounded;
  }

  // Each head adds an edge to a neighbour, each interior vertex adds one, and
  // meeting heads add one more to join up.
  Value GapBound(Phase phase, const CubeGap<kWords>& gap) const {
    if (phase != Phase::kMeeting) {
      return gap.interior + (phase == Phase::kOutward ? 2 : 1);
    }
    const int edges = gap.interior + 3;
    if (!rules_.parity) return edges;
    // The cube is bipartite, so the heads fix whether the gap is odd or even.
    return edges - ((edges ^ __builtin_parity(gap.forward ^ gap.backward)) & 1);
  }

  const Instance& instance_;
  const Roots& roots_;
  Rules rules_;
  GraphMoves root_moves_;
  CubeKernel<kWords>* kernel_;
  std::array<CubeKernelSettings, 4> settings_ = {};
  // These belong to the current root.
  DimensionOrder order_;
  const Windows* windows_ = nullptr;
  int window_number_ = -1;

  std::array<CubeGap<kWords>, Set::kDimension* Set::kDimension + kKernelSlack>
      gaps_ = {};
  std::vector<Node> only_child_;
  std::array<char, sizeof(Set) + sizeof(Heads)> key_ = {};
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_CUBE_TREE_H_
