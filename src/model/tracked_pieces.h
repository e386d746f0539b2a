#ifndef BIX_MODEL_TRACKED_PIECES_H_
#define BIX_MODEL_TRACKED_PIECES_H_

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "bix/extension.h"
#include "bix/problem.h"
#include "model/gap.h"

namespace bix {

// One object of the user's, and the two pieces that it has been told of.
class TrackedPieces {
 public:
  // What the extension sees of the node that the pieces are at. `Usable` may
  // include their own vertices.
  template <class Usable>
  class View final : public SearchNode {
   public:
    View(const TrackedPieces& pieces, const NodeBase& node, Usable usable)
        : pieces_(pieces), node_(node), usable_(usable) {}

    std::span<const Vertex> forward() const override {
      return pieces_.piece(kForward);
    }
    std::span<const Vertex> backward() const override {
      return pieces_.piece(kBackward);
    }
    bool usable(Vertex v) const override {
      return pieces_.IsFree(v) && usable_(v);
    }
    Weight weight() const override { return node_.length; }
    bool must_meet() const override { return node_.phase == Phase::kMeeting; }
    bool may_move(Head head) const override {
      return (head == Head::kBackward || node_.heads[kForward] != kNoVertex) &&
             (head == Head::kForward || node_.heads[kBackward] != kNoVertex);
    }

   private:
    const TrackedPieces& pieces_;
    const NodeBase& node_;
    Usable usable_;
  };

  TrackedPieces(const Graph& graph, Kind kind,
                std::unique_ptr<Extension> extension);

  Extension& extension() const { return *extension_; }
  std::span<const Vertex> piece(Side side) const { return pieces_[side]; }

  // The pieces go to a root; to a child of a node on the way to where they are;
  // or back to the node of some depth on that way.
  void Start(const Root& root);
  void Follow(const NodeBase& child) {
    if (depth_ == child.depth && frames_[depth_].step == child.step) return;
    BackTo(child.depth - 1);
    Push(SideOf(child.step), child.heads[SideOf(child.step)]);
    if (MovesBoth(child.step)) Push(kBackward, child.heads[kBackward]);
    if (++depth_ == std::ssize(frames_)) frames_.emplace_back();
    frames_[depth_] = {child.step, moves_.size()};
  }
  void BackTo(int depth) { PopTo(frames_[depth_ = depth].moves); }

  bool has_given_bound() const { return has_given_bound_; }
  // The extension's bound on the whole of any answer below the node that the
  // pieces are at: kNoAnswer, or up to kUnbounded.
  template <class Usable>
  Value BoundAt(const NodeBase& node, Usable usable) {
    const View view(*this, node, usable);
    if (!extension_->allows(view)) return kNoAnswer;
    if (node.depth > 0 && node.heads[0] == node.heads[1] && !is_trail(kind_))
      return kUnbounded;
    const std::optional<Weight> more = extension_->bound(view);
    if (!more) return kUnbounded;
    has_given_bound_ = true;
    return *more < 0 ? kNoAnswer
                     : node.length + std::min(*more, kUnbounded - node.length);
  }

  // A tree may list a cycle from its second vertex, but it starts where both
  // pieces do.
  void TurnToStart(std::vector<Vertex>& path) const;
  // Whether the extension takes the answer that the pieces make, once heads
  // that must meet have been joined.
  bool Accepts(Phase phase, std::span<const Vertex> path, Value value);

 private:
  struct Frame {
    Step step;
    std::size_t moves;
  };

  bool IsFree(Vertex v) const {
    return 0 <= v && v < graph_.vertex_count() && !graph_.blocked(v) &&
           (visits_[v] == 0 || is_trail(kind_));
  }

  void Push(Side side, Vertex v) {
    std::vector<Vertex>& piece = pieces_[side];
    Move& move = moves_.emplace_back();
    move.head = static_cast<Head>(side);
    if (!piece.empty()) move.from = piece.back();
    move.to = v;
    move.revisits = visits_[v]++ > 0;
    piece.push_back(v);
    extension_->push(move);
  }
  void PopTo(std::size_t moves) {
    for (; moves_.size() > moves; moves_.pop_back()) {
      const Move& move = moves_.back();
      --visits_[move.to];
      pieces_[static_cast<int>(move.head)].pop_back();
      extension_->pop(move);
    }
  }

  const Graph& graph_;
  Kind kind_;
  std::unique_ptr<Extension> extension_;
  std::array<std::vector<Vertex>, 2> pieces_;
  std::vector<int> visits_;
  std::vector<Move> moves_;
  // Only those up to `depth_` are in use.
  std::vector<Frame> frames_;
  int depth_ = 0;
  bool has_given_bound_ = false;
};

}  // namespace bix

#endif  // BIX_MODEL_TRACKED_PIECES_H_
