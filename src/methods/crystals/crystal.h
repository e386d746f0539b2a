// Long snakes in big cubes are regular, like crystals, and annealing a whole
// big cube finds only glass. So they are grown in a small cube and doubled.
//
// Take a twist s of a cube, and a snake S that shares no vertex with s(S). Then
// S in one facet of the next larger cube, and s(S) in the other, do not touch,
// and again avoid their image. Joining them loses a few vertices, while the
// length doubles. Each dimension still to come is an edge from v to s(v), for a
// twist of its own, and a crystal is a snake in the cube that is folded by
// those edges.
#ifndef BIX_METHODS_CRYSTALS_CRYSTAL_H_
#define BIX_METHODS_CRYSTALS_CRYSTAL_H_

#include <cstdint>
#include <span>
#include <vector>

#include "methods/crystals/twist.h"

namespace bix::crystals {

using Snake = std::vector<Vertex>;

// Each dimension keeps crystals of these shapes apart.
enum class Shape : std::uint8_t {
  kSnake,
  kCoil,
  // A snake of the whole cube, on its way to having the ends that are wanted.
  kSnakeWithEnds,
  // Snakes and loops that do not touch, as vertices in no order.
  kPit,
  // A snake or coil, as the problem is, that begins with the problem's prefix.
  kGraft,
};

struct Crystal {
  std::span<const Twist> twists_to_come() const {
    return std::span(twists).subspan(dimension - base);
  }

  // The two snakes that it is one dimension up. A coil is taken to be open.
  std::vector<Snake> Doubled() const;
  // The one coil that a coil is one dimension up; or nothing, if it is two.
  Snake Unfolded() const;

  // The dimension of the folded cube, and of the one in which it was first
  // grown.
  int dimension = 0;
  int base = 0;
  // One for each dimension above the base.
  std::vector<Twist> twists = {};
  // Crystals of one line are so alike that a dimension keeps only the best of
  // them.
  std::uint64_t line = 0;
  Shape shape = Shape::kSnake;
  Snake snake = {};
};

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_CRYSTAL_H_
