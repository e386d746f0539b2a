#ifndef BIX_LOCAL_SEQUENCES_H_
#define BIX_LOCAL_SEQUENCES_H_

#include <array>
#include <vector>

#include "bix/graph.h"
#include "model/gap.h"

namespace bix {

// Disjoint sequences of vertices that can be cut, joined and reversed in
// amortised logarithmic time. Each is a splay tree (Sleator and Tarjan, 1985),
// and any of its vertices stands for it.
class Sequences {
 public:
  enum class Order { kBefore, kAfter, kApart };

  explicit Sequences(Vertex count) : nodes_(count) {}

  // Makes each vertex a sequence by itself.
  void Clear() { nodes_.assign(nodes_.size(), {}); }

  // Where `a` lies, as seen from another vertex `b`.
  Order Compare(Vertex a, Vertex b);
  // Returns a vertex of the part that is cut off, or kNoVertex.
  Vertex CutAfter(Vertex v) { return Cut(v, kRight); }
  Vertex CutBefore(Vertex v) { return Cut(v, kLeft); }
  // `last` must end its sequence. All of `rest`'s then follows it.
  void Join(Vertex last, Vertex rest);
  void Reverse(Vertex v);
  // Takes the sequence for a ring, and cuts that between two neighbours.
  void Reopen(Vertex first, Vertex last);

 private:
  static constexpr int kLeft = 0;
  static constexpr int kRight = 1;

  struct Node {
    std::array<Vertex, 2> children = {kNoVertex, kNoVertex};
    Vertex parent = kNoVertex;
    // Whether its subtree is still to be mirrored.
    bool reversed = false;
  };

  void RotateTo(Vertex v);
  Vertex Last(Vertex v);
  Vertex Cut(Vertex v, int side);
  void Settle(Vertex v);
  void Lift(Vertex v);
  void Splay(Vertex v);
  int SideOf(Vertex v) const {
    return nodes_[nodes_[v].parent].children[kRight] == v ? kRight : kLeft;
  }

  std::vector<Node> nodes_;
};

}  // namespace bix

#endif  // BIX_LOCAL_SEQUENCES_H_
