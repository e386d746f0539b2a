#ifndef BIX_METHODS_SUBCUBES_GAPS_TREE_H_
#define BIX_METHODS_SUBCUBES_GAPS_TREE_H_

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "model/cube_bits.h"
#include "search/bounds/cube_kernel.h"
#include "search/trees/tree.h"

namespace bix::subcubes {

// The SearchTree of several gaps. One half of a cube is given, with the ends at
// which the answer crosses into the other. Those are the heads, and the one
// with the fewest successors moves. Two heads that come to share a neighbour
// meet there, and the node is an exact meet when none is left.
//
// Only snakes just above the cutoff are wanted, so longer nodes are dropped.
// Which head meets which is not tracked, so a node may hold more than one
// cycle. That only makes the tree larger, and Assemble() rejects it.
class GapsTree {
 public:
  struct Start {
    Bits half;
    Bits crossings;
    // The crossings, unless they close a square, which has no gaps.
    Bits heads;
    // Its edges so far, and how many of its heads may end a snake.
    int length;
    int stops;
  };

  struct Node : NodeBase {
    // How many heads may still end a snake.
    int stops;
    Bits all_heads;
    Bits usable;
  };

  GapsTree(int dimension, bool cyclic, Kernel kernel);

  // Appends the roots whose bound is above `cutoff`. `starts` must outlive
  // them.
  void Open(std::span<const Start> starts, Value cutoff,
            std::vector<Node>& open);

  void Enter(Node& /*node*/) const {}
  void Tighten(Node& /*node*/) const {}
  bool Adjacent(const Node& /*node*/) const { return false; }

  // A head that stops has itself for a successor.
  int Successors(const Node& node, Side /*side*/, Vertex* out) const {
    const Vertex head = node.heads[kForward];
    int count = 0;
    for (Bits moves = node.usable & near_[head]; moves != 0; moves &= moves - 1)
      out[count++] = First(moves);
    out[count] = head;
    return count + (node.stops > 0 ? 1 : 0);
  }
  int Partners(const Node& /*node*/, Vertex /*forward*/,
               Vertex* /*out*/) const {
    return 0;
  }
  int max_successors() const { return kMostBitsDimension + 1; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    if (steps.empty()) return;
    const Vertex head = parent.heads[kForward];
    const Bits others = parent.all_heads & ~Only(head);
    const Bits usable = parent.usable & ~near_[head];
    const int count = static_cast<int>(steps.size());
    for (int i = 0; i < count; ++i) {
      const Vertex next = steps[i].forward;
      if (next == head) {
        Set(i, others, usable, parent.stops - 1);
      } else if (const Bits met = others & near_[next]; met != 0) {
        Set(i, others & ~met, usable & ~near_[next] & ~near_[First(met)],
            parent.stops);
      } else {
        Set(i, others | Only(next), usable, parent.stops);
      }
    }
    Bound(count);
    for (int i = 0; i < count; ++i) {
      const Value length = parent.length + (steps[i].forward == head ? 0 : 1);
      Append(gaps_[i],
             {length,
              parent.bound,
              steps[i],
              {},
              parent.depth + 1,
              0,
              Phase::kMeeting,
              false},
             cutoff, open);
    }
  }

  // Its nodes never leave their thread, so none is ever made again.
  Node Child(const Node& /*parent*/, Step /*step*/) const {
    throw std::logic_error("gaps are not shared");
  }
  // Empty unless it is one snake or coil.
  Route Assemble(std::span<const Step> trail) const;
  std::string_view Key(const Node& /*node*/) const { return {}; }
  Effort effort() const { return effort_; }

 private:
  static constexpr int kMostAtOnce = 32;

  static Bits Of(const CubeSet<2>& set) {
    return Bits{set.words[1]} << 64 | set.words[0];
  }
  static CubeSet<2> AsSet(Bits bits) {
    return {{static_cast<std::uint64_t>(bits),
             static_cast<std::uint64_t>(bits >> 64)}};
  }

  void Set(int i, Bits heads, Bits usable, std::uint64_t stops) {
    gaps_[i].heads = AsSet(heads);
    gaps_[i].usable = AsSet(usable);
    gaps_[i].stops[0] = gaps_[i].stops[1] = stops;
  }

  void Bound(int count) {
    kernel_(gaps_.data(), count);
    effort_ += 100 + 35 * count;
  }

  void Append(const SeveralGaps& gaps, NodeBase node, Value cutoff,
              std::vector<Node>& open) const {
    node.bound = std::min(node.bound, node.length + gaps.most);
    if (gaps.most < 0 || node.bound <= cutoff ||
        (!cyclic_ && node.length > cutoff + 1))
      return;
    const Bits heads = Of(gaps.heads);
    Bits tightest = heads;
    for (const CubeSet<2>* few :
         {&gaps.up_to_three_moves, &gaps.up_to_two_moves,
          &gaps.up_to_one_move}) {
      tightest = Of(*few) != 0 ? Of(*few) : tightest;
    }
    node.heads = {heads != 0 ? First(tightest) : kNoVertex, kNoVertex};
    open.push_back(
        {node, static_cast<int>(gaps.stops[0]), heads, Of(gaps.usable)});
  }

  int dimension_;
  bool cyclic_;
  SeveralGapsKernel* kernel_;
  std::array<Bits, 1 << kMostBitsDimension> near_ = {};
  std::span<const Start> starts_;
  std::array<SeveralGaps, kMostAtOnce + kKernelSlack> gaps_ = {};
  Effort effort_ = 0;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_GAPS_TREE_H_
