#ifndef BIX_IMPROVE_QUOTIENT_H_
#define BIX_IMPROVE_QUOTIENT_H_

#include <optional>
#include <span>
#include <vector>

#include "base/random.h"
#include "improve/adjacency.h"

namespace bix {

// A symmetry of a cube: it sends vertex 0 to `origin`, and a step along
// dimension i to a step along `dimensions[i]`.
struct CubeSymmetry {
  static CubeSymmetry AtRandom(int dimension, Random& random);

  Vertex origin = 0;
  std::vector<int> dimensions;
};

// A cube folded up by a group of its symmetries, with one vertex for each
// orbit. No symmetry in the group fixes a vertex, so a snake here unfolds into
// as many snakes in the cube as the group has members, and none of them touch.
class Quotient {
 public:
  // Empty unless all the orbits have one size, and none has an edge within it.
  static std::optional<Quotient> Make(int dimension,
                                      std::span<const CubeSymmetry> generators);

  const Adjacency& graph() const { return graph_; }
  int group_order() const {
    return static_cast<int>(orbit_.size()) / graph_.size();
  }

  // The cube's vertices in these orbits, and the orbits of those vertices.
  std::vector<Vertex> Unfold(std::span<const Vertex> orbits) const;
  std::vector<Vertex> Fold(std::span<const Vertex> vertices) const;

 private:
  std::vector<Vertex> orbit_;
  Adjacency graph_;
};

}  // namespace bix

#endif  // BIX_IMPROVE_QUOTIENT_H_
