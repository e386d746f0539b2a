#include "model/graph_moves.h"

#include <algorithm>

namespace bix {

void GraphMoves::Start(const Root& root) {
  region_.GrowBackTo(instance_.graph().vertex_count());
  for (const Vertex v : root.excluded) region_.Remove(v);
  Heads heads = {root.forward.empty() ? kNoVertex : root.forward[0],
                 root.backward.empty() ? kNoVertex : root.backward[0]};
  for (const Side side : {kForward, kBackward}) {
    if (heads[side] != kNoVertex) Arrive(side, heads[side]);
  }
  if (root.phase == Phase::kOutward) KeepApart(heads[0], heads[1]);
  for (const Side side : {kForward, kBackward}) {
    const auto& way = side == kForward ? root.forward : root.backward;
    for (std::size_t i = 1; i < way.size(); ++i) {
      Apply(root.phase, heads, Step::Of(side, way[i]));
      heads[side] = way[i];
    }
  }
}

void GraphMoves::Apply(Phase phase, const Heads& heads, Step step) {
  if (step.forward != Step::kStay) {
    Leave(heads[kForward], step.forward, heads[kBackward]);
    Arrive(kForward, step.forward);
    if (phase == Phase::kOutward) KeepApart(step.forward, heads[kBackward]);
  }
  if (step.backward != Step::kStay) {
    if (phase == Phase::kOutward) {
      Leave(heads[kForward], kNoVertex, heads[kBackward]);
    }
    Leave(heads[kBackward], step.backward, heads[kForward]);
    Arrive(kBackward, step.backward);
  }
}

bool GraphMoves::Legal(const Heads& heads) const {
  return std::ranges::all_of(heads, [&](Vertex head) {
    return head == kNoVertex || region_.Contains(head);
  });
}

// The other head is spared because at a root the two may be the ends of one
// edge. Anywhere else, an induced path's adjacent heads have met and stop.
void GraphMoves::Leave(Vertex head, Vertex next, Vertex other_head) {
  region_.Remove(head);
  if (!instance_.induced()) return;
  for (const Vertex v : instance_.graph().neighbors(head)) {
    if (v != next && v != other_head) region_.Remove(v);
  }
}

void GraphMoves::Arrive(Side side, Vertex head) {
  for (const Vertex v : instance_.RuledOut(side, head)) region_.Remove(v);
}

// A neighbour of both ends would close a snake into a coil.
void GraphMoves::KeepApart(Vertex forward, Vertex backward) {
  if (!instance_.induced()) return;
  for (const Vertex v : instance_.graph().neighbors(forward)) {
    if (region_.Contains(v) && instance_.graph().adjacent(v, backward)) {
      region_.Remove(v);
    }
  }
}

}  // namespace bix
