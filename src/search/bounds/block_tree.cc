#include "search/bounds/block_tree.h"

#include <algorithm>

namespace bix {

BlockTree::BlockTree(const Graph& graph)
    : graph_(graph), nodes_(graph.vertex_count()) {
  // Blocks point into this, so it must never move.
  members_.reserve(graph.vertex_count());
}

void BlockTree::Start(Vertex root, Vertex other, Link link) {
  base_ = clock_;
  scanned_ = 0;
  members_.clear();
  blocks_.clear();
  pending_.clear();
  toward_other_ = other;
  ignored_ =
      link == Link::kIgnored ? Edge{root, other} : Edge{kNoVertex, kNoVertex};
  Discover(root, 0);
  if (link == Link::kAdded) Discover(other, 1);
}

// Hopcroft and Tarjan's depth-first search, on a stack of its own, since a
// branch can be as deep as the graph is large.
bool BlockTree::Continue(const Region& region, std::int64_t steps) {
  for (; steps > 0; --steps) {
    Frame& frame = frames_.back();
    if (const Vertex next = NextUndiscovered(region, frame);
        next != kNoVertex) {
      Discover(next, 1 - nodes_[frame.vertex].colour);
      continue;
    }
    const Frame done = frame;
    frames_.pop_back();
    if (frames_.empty()) return true;
    Frame& parent = frames_.back();
    parent.low = std::min(parent.low, done.low);
    if (done.low >= nodes_[parent.vertex].order) {
      CloseBlock(parent.vertex, done.first_pending);
    }
  }
  return false;
}

// An edge back to an ancestor closes a cycle with all the vertices between.
bool BlockTree::SeesBlockAbove(int size) const {
  for (auto top = std::ssize(frames_) - 1;
       top >= std::max<std::int64_t>(size, std::ssize(frames_) - size); --top) {
    if (frames_[top].low <= nodes_[frames_[top - size].vertex].order)
      return true;
  }
  return false;
}

bool BlockTree::Bipartite(const Block& block) const {
  return std::ranges::none_of(
      block.members, [&](Vertex v) { return nodes_[v].closes_odd_cycle; });
}

inline void BlockTree::Discover(Vertex v, int colour) {
  nodes_[v] = {++clock_, static_cast<std::uint8_t>(colour), false};
  frames_.push_back({v, static_cast<int>(pending_.size()),
                     graph_.neighbors(v).data(), clock_});
  pending_.push_back(v);
  scanned_ += std::ssize(graph_.neighbors(v));
}

inline Vertex BlockTree::NextUndiscovered(const Region& region, Frame& frame) {
  const Vertex v = frame.vertex;
  const Vertex ignored = v == ignored_.u   ? ignored_.v
                         : v == ignored_.v ? ignored_.u
                                           : kNoVertex;
  const auto around = graph_.neighbors(v);
  Node& node = nodes_[v];
  while (frame.next_neighbor != around.data() + around.size()) {
    const Vertex next = *frame.next_neighbor++;
    if (!region.Contains(next) || next == ignored) continue;
    const Node& seen = nodes_[next];
    if (seen.order <= base_) return next;
    frame.low = std::min(frame.low, seen.order);
    node.closes_odd_cycle |=
        seen.colour == node.colour && seen.order < node.order;
  }
  return kNoVertex;
}

inline void BlockTree::CloseBlock(Vertex entry, int first_pending) {
  const std::size_t first = members_.size();
  Vertex exit = kNoVertex;
  for (std::size_t i = first_pending; i < pending_.size(); ++i) {
    members_.push_back(pending_[i]);
    if (pending_[i] == toward_other_) exit = toward_other_;
  }
  pending_.resize(first_pending);
  if (exit != kNoVertex) toward_other_ = entry;
  blocks_.push_back({entry, std::span(members_).subspan(first), exit});
}

}  // namespace bix
