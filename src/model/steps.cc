#include "model/steps.h"

#include <algorithm>

namespace bix {
namespace {

bool CanGo(const NodeBase& node, Step step, const Graph& graph) {
  int moved = 0;
  for (const Side side : {kForward, kBackward}) {
    if (step[side] == Step::kStay) continue;
    const Vertex head = node.heads[side];
    if (head == kNoVertex ||
        !std::ranges::binary_search(Onward(graph, side, head), step[side]))
      return false;
    ++moved;
  }
  return moved == 1 || (moved == 2 && node.phase == Phase::kMeeting);
}

bool CanTakeLink(const NodeBase& node, Step step, const LinkGraph& link_graph) {
  const Side side = SideOf(step);
  return step == Step::Of(side, step[side]) && node.heads[side] != kNoVertex &&
         std::ranges::count(link_graph.exits(side, node.heads[side]),
                            step[side], &Exit::link) > 0;
}

}  // namespace

bool Follow(const Instance& instance, Step step, NodeBase& node) {
  if (instance.on_links()) {
    if (!CanTakeLink(node, step, instance.link_graph())) return false;
    AdvanceAlong(instance.link_graph(), step, node);
  } else {
    if (!CanGo(node, step, instance.graph())) return false;
    node.Advance(step);
  }
  return true;
}

}  // namespace bix
