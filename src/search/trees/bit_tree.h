#ifndef BIX_SEARCH_TREES_BIT_TREE_H_
#define BIX_SEARCH_TREES_BIT_TREE_H_

#include <array>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

#include "model/graph_moves.h"
#include "search/bounds/bit_bound.h"
#include "search/symmetry/automorphisms.h"
#include "search/trees/roots.h"

namespace bix {

// The SearchTree of a small undirected graph. It moves as GraphTree does, but
// each node carries its own region, so nothing is undone or bounded twice.
template <int kWords>
class BitTree {
 public:
  using Set = BitSet<kWords>;
  struct Node : NodeBase {
    // With the heads.
    Set region;
    Automorphisms::Some symmetries;
    // Whether Tighten() has nothing to do.
    bool tight;
  };

  BitTree(const Instance& instance, const Rules& rules, const Roots& roots);

  void Enter(Node& node) {
    if (node.depth == 0) OpenRoot(node);
  }
  void Tighten(Node& node) {
    if (!node.tight) BoundAlone(node);
  }

  bool Adjacent(const Node& node) const {
    return !node.joined && bound_.Adjacent(node.heads[0], node.heads[1]);
  }
  int Successors(const Node& node, Side side, Vertex* out) const {
    return ListMoves(node, side, node.symmetries, out);
  }
  int Partners(const Node& node, Vertex forward, Vertex* out) const {
    return ListMoves(node, kBackward,
                     automorphisms_.Fixing(node.symmetries, forward), out);
  }
  int max_successors() const { return max_degree_; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open);
  Node Child(const Node& parent, Step step) const;

  Route Assemble(std::span<const Step> trail) const {
    return roots_.Assemble(trail);
  }
  std::string_view Key(const Node& node);
  Effort effort() const { return effort_ + bound_.effort(); }

  static bool Usable(const Node& node, Vertex v) {
    return node.region.Contains(v);
  }

 private:
  void OpenRoot(Node& node);
  int ListMoves(const Node& node, Side side, Automorphisms::Some symmetries,
                Vertex* out) const;
  void Leave(Set& region, Vertex head, Vertex next, Vertex other_head) const;
  void BoundAlone(Node& node);
  void Bound(Node& node, Value cutoff, bool forced);

  const Instance& instance_;
  const Roots& roots_;
  const Automorphisms& automorphisms_;
  bool symmetric_;
  bool tightest_first_;
  GraphMoves root_moves_;
  BitBound<kWords> bound_;
  std::array<char, sizeof(Set) + sizeof(Heads)> key_ = {};
  int max_degree_;
  Effort effort_ = 0;
};

extern template class BitTree<1>;
extern template class BitTree<2>;
extern template class BitTree<4>;
extern template class BitTree<8>;

}  // namespace bix

#endif  // BIX_SEARCH_TREES_BIT_TREE_H_
