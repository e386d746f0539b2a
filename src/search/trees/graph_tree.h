#ifndef BIX_SEARCH_TREES_GRAPH_TREE_H_
#define BIX_SEARCH_TREES_GRAPH_TREE_H_

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/graph_moves.h"
#include "search/bounds/chain.h"
#include "search/bounds/gap_bound.h"
#include "search/trees/roots.h"
#include "search/trees/tree.h"

namespace bix {

// The SearchTree of any graph. Nodes hold no vertex set: one region shrinks and
// grows back as the search goes down and up.
class GraphTree {
 public:
  struct Node : NodeBase {
    // Whether Tighten() has nothing to do.
    bool tight;
  };

  GraphTree(const Instance& instance, const Rules& rules, const Roots& roots);

  void Enter(Node& node);
  void Tighten(Node& node);

  bool Adjacent(const Node& node) const {
    return !node.joined && graph_.adjacent(node.heads[0], node.heads[1]);
  }
  int Successors(const Node& node, Side side, Vertex* out) {
    return ListMoves(node, side, frames_.back().symmetries, out);
  }
  int Partners(const Node& node, Vertex forward, Vertex* out) {
    return ListMoves(
        node, kBackward,
        roots_.automorphisms().Fixing(frames_.back().symmetries, forward), out);
  }
  int max_successors() const { return max_degree_; }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    for (const Step step : steps) {
      const Node child = Bounded(parent, step, std::ssize(steps));
      if (child.bound > cutoff) open.push_back(child);
    }
  }
  Node Child(const Node& parent, Step step) const;

  Route Assemble(std::span<const Step> trail) const {
    return roots_.Assemble(trail);
  }

  std::string_view Key(const Node& node);
  Effort effort() const {
    return effort_ + bound_.effort() + (chain_ ? chain_->effort() : 0);
  }

  // One of `siblings` children of the current node, with its bound.
  Node Bounded(const Node& parent, Step step, std::int64_t siblings);

  // Whether the current node has a head at `v`, or may still visit it.
  bool Usable(const NodeBase& /*node*/, Vertex v) const {
    return moves_.region().Contains(v);
  }
  // Calls `look` while a child stands in for the current node.
  void Peek(const NodeBase& parent, const NodeBase& child, auto look) {
    const int size = moves_.region().size();
    Apply(parent.phase, parent.heads, child.step);
    look();
    moves_.region().GrowBackTo(size);
  }

 private:
  // A node on the way to the current one.
  struct Frame {
    int region_size;
    Phase phase;
    Heads heads;
    Automorphisms::Some symmetries;
  };

  int ListMoves(const Node& node, Side side, Automorphisms::Some symmetries,
                Vertex* out);
  void Apply(Phase phase, const Heads& heads, Step step);
  Effort Scanned(const Heads& vertices) const;
  void Bound(Node& node);

  const Instance& instance_;
  const Graph& graph_;
  const Roots& roots_;
  Rules rules_;
  GraphMoves moves_;
  GapBound bound_;
  std::optional<ChainBound> chain_;
  std::vector<Frame> frames_;
  std::string key_;
  int max_degree_;
  // What it last took to bound a node, as a guess at the next.
  Effort last_child_effort_ = 0;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_TREES_GRAPH_TREE_H_
