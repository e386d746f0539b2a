#ifndef BIX_MODEL_GRAPH_MOVES_H_
#define BIX_MODEL_GRAPH_MOVES_H_

#include "model/gap.h"
#include "model/instance.h"
#include "model/region.h"

namespace bix {

// The rules of movement on any graph. The region holds the heads and every
// vertex that they may still visit.
class GraphMoves {
 public:
  explicit GraphMoves(const Instance& instance)
      : instance_(instance), region_(instance.graph().vertex_count()) {}

  Region& region() { return region_; }
  const Region& region() const { return region_; }

  // Sets the region to the root's.
  void Start(const Root& root);

  // Takes from the region all that the step from `heads` uses up or rules out.
  void Apply(Phase phase, const Heads& heads, Step step);

  // Only what a head rules out by coming to a vertex: all that a trail's step
  // does.
  void Arrive(Side side, Vertex head);

  // Overlap rejection: false if a move has ruled out one of the heads.
  bool Legal(const Heads& heads) const;

 private:
  void Leave(Vertex head, Vertex next, Vertex other_head);

  void KeepApart(Vertex forward, Vertex backward);

  const Instance& instance_;
  Region region_;
};

}  // namespace bix

#endif  // BIX_MODEL_GRAPH_MOVES_H_
