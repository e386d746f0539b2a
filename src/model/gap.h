// The words of the search. A gap is what is left to solve: two heads, and the
// vertices that are still usable.
#ifndef BIX_MODEL_GAP_H_
#define BIX_MODEL_GAP_H_

#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "bix/graph.h"

namespace bix {

// What is maximised: edges, or their weight.
using Value = Weight;

// Below every answer, even the path of one vertex.
inline constexpr Value kNoAnswer = -1;
inline constexpr Value kUnbounded = std::numeric_limits<Value>::max() / 2;

inline constexpr Vertex kNoVertex = -1;

enum Side { kForward = 0, kBackward = 1 };

// The two heads of a gap. One that has no more moves to make is kNoVertex.
using Heads = std::array<Vertex, 2>;

// What the heads have to do.
enum class Phase : std::uint8_t {
  kMeeting,       // They close the gap between them.
  kOutward,       // Both ends are free: forward goes first, then backward.
  kForwardOnly,   // The last end is free.
  kBackwardOnly,  // The first end is free.
};

// A successor pair: where each head goes, or kStay. In Phase::kOutward, moving
// the backward head ends the forward one's turn for good.
struct Step {
  static constexpr Vertex kStay = kNoVertex;

  static Step Of(Side side, Vertex v) {
    return side == kForward ? Step{v, kStay} : Step{kStay, v};
  }
  Vertex operator[](Side side) const {
    return side == kForward ? forward : backward;
  }
  bool operator==(const Step&) const = default;

  // Plain data with no initialisers: the search makes arrays of them.
  Vertex forward;
  Vertex backward;
};

// The head that moves; the forward one, if both do.
inline Side SideOf(Step step) {
  return step.forward != Step::kStay ? kForward : kBackward;
}
inline bool MovesBoth(Step step) { return (step.forward | step.backward) >= 0; }

// A gap that a search starts from.
struct Root {
  Phase phase = Phase::kMeeting;
  // The way that each head has come, ending at the head. On a cycle and in
  // Phase::kOutward, an edge joins the first vertices of the two.
  std::vector<Vertex> forward = {};
  std::vector<Vertex> backward = {};
  // Answers through these vertices belong to earlier roots.
  std::vector<Vertex> excluded = {};
  // Answers with a window of lower number do too; see
  // search/symmetry/windows.h.
  int window_number = -1;
  // What takes each vertex of a symmetric coil half way round it.
  Vertex shift = 0;
  // Whether the window is the reverse of another root's.
  bool mirrored = false;

  Heads heads() const {
    return {forward.empty() ? kNoVertex : forward.back(),
            backward.empty() ? kNoVertex : backward.back()};
  }
};

// What every kind of search node has.
struct NodeBase {
  // Takes the step, but leaves `length` and `bound` to the caller.
  void Advance(Step next) {
    step = next;
    ++depth;
    if (next.forward != Step::kStay) heads[kForward] = next.forward;
    if (next.backward != Step::kStay) {
      heads[kBackward] = next.backward;
      if (phase == Phase::kOutward) {
        phase = Phase::kBackwardOnly;
        heads[kForward] = kNoVertex;
      }
    }
    joined = joined && next == Step{Step::kStay, Step::kStay};
  }

  // A lone head has the same future from either side: a problem that moves both
  // sides alone has no conflicts.
  Heads HeadsForKey() const {
    return heads[kForward] == kNoVertex ? Heads{heads[kBackward], kNoVertex}
                                        : heads;
  }

  // The length so far, and a bound on the whole of any answer below.
  Value length;
  Value bound;
  // How it was reached. At depth 0, `step.forward` is the number of the root.
  Step step;
  Heads heads;
  int depth;
  // Of two nodes with one bound, the lower is searched first.
  std::uint16_t tie_break;
  Phase phase;
  // Whether an edge between the heads is already on the cycle.
  bool joined;
};

}  // namespace bix

#endif  // BIX_MODEL_GAP_H_
