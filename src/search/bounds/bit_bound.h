#ifndef BIX_SEARCH_BOUNDS_BIT_BOUND_H_
#define BIX_SEARCH_BOUNDS_BIT_BOUND_H_

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "graph/colouring.h"
#include "model/bit_set.h"
#include "search/bounds/block_sums.h"
#include "search/bounds/degree.h"
#include "search/bounds/weights.h"

namespace bix {

// GapBound for a small undirected graph, with a set of bits for each list.
template <int kWords>
class BitBound {
 public:
  using Set = BitSet<kWords>;

  BitBound(const Instance& instance, const Rules& rules)
      : instance_(instance),
        degree_(rules.degree),
        sums_(instance, rules),
        near_(instance.graph().vertex_count()),
        alone_(near_.size()),
        frames_(near_.size() + 1),
        blocks_(near_.size()) {
    const Graph& graph = instance.graph();
    const auto colouring = TwoColouring(graph);
    if (colouring) black_.emplace();
    if (instance.weighted()) heaviest_first_.resize(near_.size());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      alone_[v].Add(v);
      if (colouring && (*colouring)[v] > 0) black_->Add(v);
      for (const Vertex next : graph.neighbors(v)) near_[v].Add(next);
      if (!instance.weighted()) continue;
      for (const Vertex next : graph.neighbors(v))
        heaviest_first_[v].push_back({v, next, graph.weight(v, next)});
      std::ranges::sort(heaviest_first_[v], std::greater(), &Edge::weight);
    }
  }

  const Set& Near(Vertex v) const { return near_[v]; }
  const Set& Alone(Vertex v) const { return alone_[v]; }
  bool Adjacent(Vertex u, Vertex v) const { return near_[u].Contains(v); }

  // The most that the node's heads can still add, or kNoAnswer. It takes the
  // vertices that they cannot use from the region. It may return any bound that
  // is not above `enough`.
  Value Narrow(Set& region, const NodeBase& node, Value enough) {
    const Vertex root =
        node.heads[node.phase == Phase::kBackwardOnly ? kBackward : kForward];
    const bool alone =
        node.phase == Phase::kForwardOnly || node.phase == Phase::kBackwardOnly;
    const Vertex other = alone ? kNoVertex : node.heads[kBackward];
    if (root == other) return 0;
    // Most gaps of a snake fail even as one block, which is quicker to tell.
    if (instance_.induced() && node.phase != Phase::kOutward &&
        !instance_.weighted()) {
      const Value bound = sums_.Across(
          *this, Piece{region - alone_[root], root, other}, node.joined);
      if (bound <= enough) return bound;
    }
    const bool relinked = node.joined || node.phase == Phase::kOutward;
    const bool linked = relinked && Adjacent(root, other);
    if (relinked) Link(root, other, !node.joined);
    const std::span<const Piece> blocks =
        FindBlocks(region, root, other, node.phase == Phase::kOutward);
    if (relinked) Link(root, other, linked);
    if (node.phase != Phase::kMeeting) return sums_.Onward(*this, blocks);

    if (!region.Contains(other)) return kNoAnswer;
    region = alone_[root];
    Value sum = 0;
    for (const Piece& block : blocks) {
      if (block.exit == kNoVertex) continue;
      region |= block.members;
      sum += sums_.Across(
          *this, block,
          node.joined && block.entry == root && block.exit == other);
    }
    return sum;
  }

  Effort effort() const { return effort_; }

 private:
  friend class BlockSums;

  // As a Block.
  struct Piece {
    Set members;
    Vertex entry;
    Vertex exit;
  };
  struct Frame {
    // The vertices that were reached before this one, and the neighbours of all
    // that have been reached through it.
    Set earlier;
    Set touched;
    Vertex vertex;
  };

  void Link(Vertex u, Vertex v, bool linked) {
    linked ? near_[u].Add(v) : near_[u].Remove(v);
    linked ? near_[v].Add(u) : near_[v].Remove(u);
  }

  // Depth-first search needs no low points here: a subtree ends a block if it
  // touches nothing that was reached before its parent. Leaves in `region` what
  // it has reached.
  std::span<const Piece> FindBlocks(Set& region, Vertex root, Vertex other,
                                    bool other_first) {
    const Set all = region;
    Set unseen = all - alone_[root];
    Set in_blocks = {};
    Piece* block = blocks_.data();
    Frame* frame = frames_.data();
    *frame = {{}, {}, root};
    Vertex next = other_first ? other : (near_[root] & unseen).First();
    while (true) {
      for (; next != kNoVertex; next = (near_[next] & unseen).First()) {
        *++frame = {all - unseen, near_[next], next};
        unseen -= alone_[next];
      }
      if (frame == frames_.data()) break;
      const Frame& done = *frame--;
      frame->touched |= done.touched;
      if ((done.touched & frame->earlier).empty()) {
        const Set members = all - unseen - done.earlier - in_blocks;
        const bool leads_on = other != kNoVertex && members.Contains(other);
        *block++ = {members, frame->vertex,
                    leads_on ? std::exchange(other, frame->vertex) : kNoVertex};
        in_blocks |= members;
      }
      next = (near_[frame->vertex] & unseen).First();
    }
    region = all - unseen;
    effort_ += (6 + 2 * kWords) * region.size();
    return {blocks_.data(), block};
  }

  static Value Size(const Piece& block) { return block.members.size(); }
  static bool Holds(const Piece& block, Vertex v) {
    return block.members.Contains(v);
  }

  Value Interior(const Piece& block, int ends) {
    Set inside = block.members - near_[block.entry];
    if (block.exit != kNoVertex)
      inside = inside - near_[block.exit] - alone_[block.exit];
    if (!degree_) return inside.size();
    DegreeBudget budget;
    inside.ForEach([&](Vertex v) { budget.Add((near_[v] & inside).size()); });
    effort_ += 20 + (2 + kWords / 2) * inside.size();
    return budget.Most(ends);
  }

  std::optional<Colours> ColoursOf(const Piece& block) const {
    if (!black_) return std::nullopt;
    const Set others = black_->Contains(block.entry) ? block.members - *black_
                                                     : block.members & *black_;
    return Colours{Size(block) - others.size(), others.size(),
                   block.exit == kNoVertex
                       ? std::nullopt
                       : std::optional(others.Contains(block.exit))};
  }

  Value Weigh(const Piece& block, Value edges) {
    if (!instance_.weighted()) return edges;
    Set inside = block.members;
    inside.Add(block.entry);
    WeightBudget budget;
    inside.ForEach([&](Vertex v) {
      TopTwo top;
      int found = 0;
      for (const Edge& edge : heaviest_first_[v]) {
        effort_ += 3;
        if (!inside.Contains(edge.v)) continue;
        top.Add(edge.weight);
        if (++found == 2) break;
      }
      budget.Add(top, v == block.entry || v == block.exit);
    });
    return budget.Most(edges);
  }

  const Instance& instance_;
  bool degree_;
  BlockSums sums_;
  std::vector<Set> near_;
  // Each vertex by itself, so that a set can change without leaving its
  // registers.
  std::vector<Set> alone_;
  // One of the two colours, if the graph is bipartite.
  std::optional<Set> black_;
  std::vector<std::vector<Edge>> heaviest_first_;
  std::vector<Frame> frames_;
  std::vector<Piece> blocks_;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_BIT_BOUND_H_
