#ifndef BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_
#define BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_

#include <span>
#include <vector>

#include "base/random.h"
#include "search/trees/code_moves.h"

namespace bix::circuit_codes {

// The SearchTree of the ways to complete one stretch, tried in random order.
class RandomTree : public CodeMoves {
 public:
  RandomTree(const Instance& instance, Random* random)
      : CodeMoves(instance), random_(*random) {}

  // The root, whose heads are at the ends of `stretch`, or of its first image.
  // If that has several vertices, it must be free. A snake grows only from its
  // last.
  Node Plant(std::span<const Vertex> stretch, const CubeMap& symmetry,
             bool cyclic) {
    Node root = Start(cyclic ? Phase::kMeeting : Phase::kForwardOnly,
                      stretch[0], symmetry, cyclic);
    for (const Vertex v : stretch.subspan(1)) Retrace(root, v);
    LookAround(root);
    return root;
  }

  void Evaluate(const Node& parent, std::span<const Step> steps, Value cutoff,
                std::vector<Node>& open) {
    const std::size_t first = open.size();
    CodeMoves::Evaluate(parent, steps, cutoff, open);
    for (Node& child : std::span(open).subspan(first))
      child.tie_break = static_cast<std::uint16_t>(random_.Bits());
  }

 private:
  Random& random_;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_RANDOM_TREE_H_
