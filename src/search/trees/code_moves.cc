#include "search/trees/code_moves.h"

#include <algorithm>

#include "base/fast_bits.h"

namespace bix {

CodeMoves::CodeMoves(const Instance& instance)
    : dimension_(instance.graph().dimension()),
      spread_(instance.problem().spread),
      walk_(instance) {}

CodeMoves::Node CodeMoves::Start(Phase phase, Vertex first,
                                 const CubeMap& symmetry, bool cyclic,
                                 Vertex far_end) {
  symmetry_ = {};
  walk_.Start(symmetry, cyclic);
  Node node = {};
  node.bound = kUnbounded;
  node.phase = phase;
  node.heads = {phase == Phase::kBackwardOnly ? kNoVertex : first,
                phase == Phase::kForwardOnly ? kNoVertex : walk_.Image(first)};
  Put(node, phase == Phase::kBackwardOnly ? kBackward : kForward);
  if (!walk_.FarFromItsImages(first)) Close(node, kForward);
  effort_ += 500;
  if (far_end == kNoVertex) return node;

  walk_.AddSecondStart(node.heads[kBackward] = far_end);
  if (Ones(first ^ far_end) < spread_) Close(node, kBackward);
  return node;
}

void CodeMoves::Walk(Node& node, Vertex next) {
  Move(node, kForward, next);
  Put(node, kForward);
}

void CodeMoves::Retrace(Node& node, Vertex next) {
  node.heads[kForward] = next;
  ++node.steps[kForward];
  node.length += walk_.copies();
  Put(node, kForward);
  effort_ += 5 * walk_.copies();
}

void CodeMoves::LookAround(Node& node) {
  for (const Side side : {kForward, kBackward}) {
    node.blocked[side] = Blocked(node, side, walk_.SizeAfter(node.steps));
    node.moves[side] = node.bound == kNoAnswer ? 0 : MovesOf(node, side);
  }
}

void CodeMoves::Enter(Node& node) {
  if (node.depth == 0) return;
  if (node.step.forward != Step::kStay && node.step.backward != Step::kStay) {
    --node.steps[kBackward];
    Put(node, kForward);
    ++node.steps[kBackward];
  }
  Put(node, node.step.backward != Step::kStay ? kBackward : kForward);
}

int CodeMoves::Partners(const Node& node, Vertex forward, Vertex* out) {
  const Node between = Child(node, {forward, Step::kStay});
  if (between.bound <= cutoff_) return 0;
  out[0] = Step::kStay;
  return forward == node.heads[kBackward] ? 1
                                          : Successors(between, kBackward, out);
}

void CodeMoves::Evaluate(const Node& parent, std::span<const Step> steps,
                         Value cutoff, std::vector<Node>& open) {
  cutoff_ = cutoff;
  WithFastBits([&] {
    for (const Step step : steps) {
      // Each side has a call of its own, so that the child can stay in
      // registers.
      Node child = parent;
      if (step.backward == Step::kStay) {
        Move(child, kForward, step.forward);
      } else if (step.forward == Step::kStay) {
        Move(child, kBackward, step.backward);
      } else {
        child = Child(parent, step);
      }
      // A node that can go no farther is worth only its own length.
      const auto [forward, backward] = child.moves;
      const bool stuck = child.phase == Phase::kMeeting
                             ? forward == 0 || backward == 0
                             : (forward | backward) == 0;
      const bool is_answer =
          child.phase != Phase::kMeeting || child.heads[0] == child.heads[1];
      if (child.bound > cutoff &&
          (!stuck || (is_answer && child.length > cutoff)))
        open.push_back(child);
    }
  });
  // The parent may yet be offered as an answer.
  walk_.Rewind(parent.steps);
}

[[gnu::noinline]] CodeMoves::Node CodeMoves::Child(const Node& parent,
                                                   Step step) {
  Node child = parent;
  if (step.forward != Step::kStay) Move(child, kForward, step.forward);
  if (step.forward != Step::kStay) Put(child, kForward);
  if (step.backward != Step::kStay) Move(child, kBackward, step.backward);
  child.step = step;
  child.depth = parent.depth + 1;
  return child;
}

inline Vertex CodeMoves::Blocked(const Node& node, Side side, int size) {
  effort_ += 5 + size / 4;
  return symmetry_.Barred(node.history[side], dimension_) |
         walk_.TowardsNear(node.heads[side], size);
}

inline Vertex CodeMoves::MovesOf(const Node& node, Side side) const {
  if (node.heads[side] == kNoVertex) return 0;
  if (side == kBackward && symmetry_.CapOnTurning(node) <= cutoff_) return 0;
  const Vertex allowed = symmetry_.Allowed((1 << dimension_) - 1, node.used);
  const Vertex free = node.closing ? 0 : allowed & ~node.blocked[side];
  const Vertex gap = node.heads[0] ^ node.heads[1];
  const bool worth_closing =
      node.phase == Phase::kMeeting &&
      node.length + walk_.copies() * Ones(gap) > cutoff_ &&
      Ones(gap) <= spread_;
  return worth_closing ? free | (gap & allowed) : free;
}

inline void CodeMoves::Move(Node& node, Side side, Vertex next) {
  const int copies = walk_.copies();
  const Vertex bit = node.heads[side] ^ next;
  const bool is_free = !node.closing && (node.blocked[side] & bit) == 0 &&
                       walk_.FarFromItsImages(next);
  const bool closes = node.phase == Phase::kMeeting &&
                      ((node.heads[0] ^ node.heads[1]) & bit) != 0;
  const int before = walk_.SizeAfter(node.steps);
  if (side == kBackward)
    node.bound = std::min(node.bound, symmetry_.CapOnTurning(node));
  node.Advance(Step::Of(side, next));
  node.length += copies;
  node.used |= bit;
  ++node.steps[side];
  effort_ += 25 + 6 * copies;
  if (is_free) [[likely]] {
    node.history[side] =
        symmetry_.After(node.history[side], __builtin_ctz(bit));
    // The head has to keep away from its own images too.
    if (copies > 1) Put(node, side);
    node.blocked[side] =
        Blocked(node, side, copies > 1 ? before + copies : before);
    Vertex image = next;
    for (int i = 0; i < copies; image = ++i < copies ? walk_.Image(image) : 0) {
      const Vertex apart = node.heads[1 - side] ^ image;
      node.blocked[1 - side] |= apart & -int{Ones(apart) <= spread_};
    }
  } else if (closes) {
    Close(node, side);
  }
  if ((!is_free && !closes) || node.length > node.bound) node.bound = kNoAnswer;
  node.moves = {MovesOf(node, kForward), MovesOf(node, kBackward)};
}

// The answer's length is now known, and with it how far apart any two vertices
// are along it.
[[gnu::noinline]] void CodeMoves::Close(Node& node, Side side) {
  const int period =
      node.steps[0] + node.steps[1] + Ones(node.heads[0] ^ node.heads[1]);
  const int length = walk_.copies() * period;
  node.closing = true;
  node.bound = length > node.bound || (walk_.cyclic() && length < 4) ? kNoAnswer
                                                                     : length;
  if (node.bound <= cutoff_) return;
  Put(node, side);
  if (!walk_.LastKeepsSpread(period)) node.bound = kNoAnswer;
  effort_ += 30 + walk_.SizeAfter(node.steps);
}

}  // namespace bix
