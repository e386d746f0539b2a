#ifndef BIX_SEARCH_BOUNDS_GAP_BOUND_H_
#define BIX_SEARCH_BOUNDS_GAP_BOUND_H_

#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "model/graph_moves.h"
#include "model/instance.h"
#include "model/rules.h"
#include "search/bounds/block_sums.h"
#include "search/bounds/block_tree.h"

namespace bix {

// The front-to-front bound on any graph. It splits the gap into blocks, takes
// the lowest of the bounds on each, and adds them up. It takes arcs for edges,
// which only allows more paths.
class GapBound {
 public:
  GapBound(const Instance& instance, const Rules& rules);

  // The most that the heads can still add, or kNoAnswer if they cannot meet.
  // `joined` says that the edge between the heads is already on the path.
  Value Evaluate(const Region& region, Phase phase, const Heads& heads,
                 bool joined);

  // After Evaluate: the vertices that the heads could use, heads included.
  bool Useful(Vertex v) const;
  int useful_count() const;

  // A bound on every answer, wherever it lies.
  Value OfWholeGraph();

  // Of all the evaluations so far.
  Effort effort() const { return effort_; }

 private:
  friend class BlockSums;
  static Value Size(const Block& block) { return std::ssize(block.members); }
  bool Holds(const Block& block, Vertex v) const {
    return tree_.Below(block, v);
  }
  bool Adjacent(Vertex u, Vertex v) const { return graph_.adjacent(u, v); }
  Value Interior(const Block& block, int ends);
  std::optional<Colours> ColoursOf(const Block& block) const;
  Value Weigh(const Block& block, Value edges);

  Value Meeting(const Region& region, const Heads& heads, bool joined);
  Value Onward(const Region& region, Phase phase, const Heads& heads);
  void Mark(std::span<const Vertex> vertices);

  const Instance& instance_;
  const Graph& graph_;
  Rules rules_;
  BlockTree tree_;
  BlockSums sums_;
  Marks inside_;
  // The blocks between meeting heads, as one list and as a set.
  std::vector<Vertex> chain_;
  Marks on_chain_;
  bool meeting_ = false;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_GAP_BOUND_H_
