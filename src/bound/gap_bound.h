#ifndef BIX_BOUND_GAP_BOUND_H_
#define BIX_BOUND_GAP_BOUND_H_

#include <span>
#include <vector>

#include "base/effort.h"
#include "bound/block_tree.h"
#include "space/graph_moves.h"
#include "space/instance.h"
#include "space/rules.h"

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
  Value Meeting(const Region& region, const Heads& heads, bool joined);
  Value FreeEnd(const Region& region, Vertex head);
  Value Outward(const Region& region, const Heads& heads);

  void SumBranches(const Block* except);
  Value Across(const Block& block, bool joined);
  Value InteriorVertices(const Block& block, int ends);
  Value Weigh(const Block& block, Value edges);
  Value Heaviest(Vertex u, Vertex v) const;
  void Mark(std::span<const Vertex> vertices);

  const Instance& instance_;
  const Graph& graph_;
  Rules rules_;
  BlockTree tree_;
  Marks inside_;
  // The blocks between meeting heads, as one list and as a set.
  std::vector<Vertex> chain_;
  Marks on_chain_;
  bool meeting_ = false;
  // The most that a path can add in the blocks that hang from each vertex.
  std::vector<Value> below_;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_BOUND_GAP_BOUND_H_
