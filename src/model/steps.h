// What a step means: for each head, the vertex that it goes to or, where
// answers choose links, the link that it takes.
#ifndef BIX_MODEL_STEPS_H_
#define BIX_MODEL_STEPS_H_

#include "model/gap.h"
#include "model/instance.h"

namespace bix {

// Moves a head along the step's link, and changes nothing else.
inline void AdvanceAlong(const LinkGraph& link_graph, Step step,
                         NodeBase& node) {
  const Side side = SideOf(step);
  node.Advance(
      Step::Of(side, link_graph.OtherEnd(step[side], node.heads[side])));
  node.step = step;
}

// Moves the heads, if the step is along an edge by a head that can move.
// Otherwise it returns false. The node's length and bound are left as they are.
bool Follow(const Instance& instance, Step step, NodeBase& node);

}  // namespace bix

#endif  // BIX_MODEL_STEPS_H_
