#ifndef BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_
#define BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "base/random.h"
#include "methods/circuit_codes/code.h"
#include "search/trees/code_moves.h"

namespace bix::circuit_codes {

// The SearchTree of the ways to complete one stretch, tried in random order.
class RandomTree : public CodeMoves {
 public:
  RandomTree(const Instance& instance, Random* random)
      : CodeMoves(instance), random_(*random) {}

  // The root, whose heads are at the ends of the code's walk, or of its first
  // image. A single step is checked, and a longer walk must be free.
  Node Plant(const Code& code) {
    mirror_ = code.mirror;
    Node root = Start(code.closed ? Phase::kMeeting : Phase::kOutward,
                      code.walk[0], code.symmetry, code.closed);
    paired_ = 0;
    for (int i = 0; mirror_ && code.symmetry.Order() == 1 && i < kMaxDimension;
         ++i)
      paired_ |= mirror_->to[i] != i ? 1 << i : 0;
    for (const Vertex v : code.walk) paired_ &= ~(v ^ code.walk[0]);
    // Mirrored heads never take turns.
    if (mirror_ && !code.closed) root.phase = Phase::kForwardOnly;
    if (code.walk.size() == 2) {
      LookAround(root);
      Walk(root, code.walk[1]);
      root.depth = 0;
      return root;
    }
    for (const Vertex v : std::span(code.walk).subspan(1)) Retrace(root, v);
    LookAround(root);
    return root;
  }

  int Successors(const Node& node, Side side, Vertex* out) const {
    if (mirror_ && side == kBackward) return 0;
    const int count = CodeMoves::Successors(node, side, out);
    // Unused pairs are all alike, and would outvote the dimensions in use.
    const Vertex unused = paired_ & ~node.used;
    const auto is_copy = [&](Vertex next) {
      return ((next ^ node.heads[side]) & unused & (unused - 1)) != 0;
    };
    return static_cast<int>(std::remove_if(out, out + count, is_copy) - out);
  }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    const std::size_t first = open.size();
    CodeMoves::Evaluate(parent, mirror_ ? Mirrored(parent, steps) : steps,
                        cutoff, open);
    for (Node& child : std::span(open).subspan(first))
      child.tie_break = static_cast<std::uint8_t>(random_.Bits());
  }

 private:
  // Pairs each step of the forward head with its image.
  std::span<const Step> Mirrored(const Node& node,
                                 std::span<const Step> steps) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const Vertex next = steps[i].forward;
      pairs_[i] = {
          next, next == node.heads[kBackward] ? Step::kStay : (*mirror_)(next)};
    }
    return std::span(pairs_).first(steps.size());
  }

  Random& random_;
  std::optional<CubeMap> mirror_;
  // The dimensions that the mirror exchanges, and the root has not used.
  Vertex paired_ = 0;
  std::array<Step, kMaxDimension> pairs_ = {};
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_
