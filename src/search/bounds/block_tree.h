// The blocks (biconnected components) of a region, as seen from a head.
//
// A simple path that leaves a block does so through a cut vertex, and cannot
// come back. So a path from the head runs down one branch of the tree of
// blocks, and a path between two heads stays in the blocks on the branch
// between them. That is the paper's BCC bound.
#ifndef BIX_SEARCH_BOUNDS_BLOCK_TREE_H_
#define BIX_SEARCH_BOUNDS_BLOCK_TREE_H_

#include <cstdint>
#include <span>
#include <vector>

#include "bix/graph.h"
#include "model/gap.h"
#include "model/region.h"

namespace bix {

struct Block {
  // The vertex nearest to the root, and all the others.
  Vertex entry;
  std::span<const Vertex> members;
  // The member through which the other head is reached, or kNoVertex.
  Vertex exit;
};

// Calls `visit` with each member that is next to the entry, and perhaps with
// other neighbours of it. A hub can be the entry of very many blocks, so this
// takes time in proportion to the block. Returns how many vertices it looked
// at.
template <class Visit>
std::int64_t ForEachNextToEntry(const Graph& graph, const Block& block,
                                Visit visit) {
  const auto around = graph.neighbors(block.entry);
  if (around.size() <= 4 * block.members.size()) {
    for (const Vertex v : around) visit(v);
    return std::ssize(around);
  }
  for (const Vertex v : block.members) {
    if (graph.adjacent(v, block.entry)) visit(v);
  }
  return std::ssize(block.members);
}

class BlockTree {
 public:
  // How to treat the edge between the root and the other head.
  enum class Link { kAsInGraph, kIgnored, kAdded };

  explicit BlockTree(const Graph& graph);

  // `other` may be kNoVertex. Takes time in proportion to what it reaches.
  void Build(const Region& region, Vertex root, Vertex other, Link link) {
    Start(root, other, link);
    Continue(region, kUnbounded);
  }
  // The same, in so many steps at a time. It returns whether the tree is whole.
  void Start(Vertex root, Vertex other, Link link);
  bool Continue(const Region& region, std::int64_t steps);
  // Meanwhile: true only if some block is sure to have more than so many
  // vertices.
  bool SeesBlockAbove(int size) const;

  // Each block comes after all those that hang from it.
  std::span<const Block> blocks() const { return blocks_; }
  bool Reached(Vertex v) const { return nodes_[v].order > base_; }
  // By this build or any before it.
  bool EverReached(Vertex v) const { return nodes_[v].order > 0; }
  // Whether `v` was reached no sooner than the block's members.
  bool Below(const Block& block, Vertex v) const {
    return nodes_[v].order >= nodes_[block.members[0]].order;
  }
  int reached_count() const { return static_cast<int>(clock_ - base_); }

  // The length of the neighbour lists that the last build read.
  std::int64_t scanned() const { return scanned_; }

  // The parity of the vertex's depth, which two-colours every bipartite block.
  int Colour(Vertex v) const { return nodes_[v].colour; }
  bool Bipartite(const Block& block) const;

 private:
  struct Node {
    std::uint64_t order = 0;
    std::uint8_t colour = 0;
    // Whether an edge to an ancestor joins two vertices of one colour.
    bool closes_odd_cycle = false;
  };
  struct Frame {
    Vertex vertex;
    int first_pending;
    const Vertex* next_neighbor;
    std::uint64_t low;
  };

  void Discover(Vertex v, int colour);
  Vertex NextUndiscovered(const Region& region, Frame& frame);
  void CloseBlock(Vertex entry, int first_pending);

  const Graph& graph_;
  std::vector<Node> nodes_;
  std::vector<Frame> frames_;
  std::vector<Vertex> pending_;
  std::vector<Vertex> members_;
  std::vector<Block> blocks_;
  // Orders keep growing from build to build, so that nothing needs clearing.
  std::uint64_t base_ = 0;
  std::uint64_t clock_ = 0;
  // The vertex nearest the root that is known to lie on the way to `other`.
  Vertex toward_other_ = kNoVertex;
  Edge ignored_;
  std::int64_t scanned_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_BLOCK_TREE_H_
