#include "model/tracked_pieces.h"

#include <utility>

namespace bix {

static_assert(static_cast<Head>(kForward) == Head::kForward &&
              static_cast<Head>(kBackward) == Head::kBackward);

TrackedPieces::TrackedPieces(const Graph& graph, Kind kind,
                             std::unique_ptr<Extension> extension)
    : graph_(graph),
      kind_(kind),
      extension_(std::move(extension)),
      visits_(graph.vertex_count()) {}

void TrackedPieces::Start(const Root& root) {
  PopTo(0);
  for (const Vertex v : root.backward) Push(kBackward, v);
  // The edge between the root's two first vertices goes to the forward piece.
  if ((is_cyclic(kind_) || root.phase == Phase::kOutward) &&
      root.forward[0] != root.backward[0])
    Push(kForward, root.backward[0]);
  for (const Vertex v : root.forward) Push(kForward, v);
  frames_ = {{{Step::kStay, Step::kStay}, moves_.size()}};
  depth_ = 0;
}

void TrackedPieces::TurnToStart(std::vector<Vertex>& path) const {
  if (is_cyclic(kind_) && path[0] != pieces_[kForward][0])
    std::ranges::rotate(path, path.end() - 1);
}

bool TrackedPieces::Accepts(Phase phase, std::span<const Vertex> path,
                            Value value) {
  const std::size_t before = moves_.size();
  if (phase == Phase::kMeeting &&
      pieces_[kForward].back() != pieces_[kBackward].back())
    Push(kForward, pieces_[kBackward].back());
  NodeBase whole = {};
  whole.length = value;
  whole.heads = {kNoVertex, kNoVertex};
  whole.phase = phase;
  const bool accepted =
      extension_->allows(View(*this, whole, [](Vertex) { return false; })) &&
      extension_->accepts(path);
  PopTo(before);
  return accepted;
}

}  // namespace bix
