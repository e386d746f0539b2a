#include "methods/crystals/crystal.h"

#include <bit>

namespace bix::crystals {

std::vector<Snake> Crystal::Doubled() const {
  const Twist& twist = twists_to_come().front();
  const Vertex across = 1 << dimension;
  std::vector<Snake> copies(2, Snake(snake.size()));
  int side = 0;
  for (std::size_t i = 0; i < snake.size(); ++i) {
    const Vertex image = twist(snake[i]);
    // A step along the twist's edge crosses to the other facet.
    if (i > 0 && image == snake[i - 1]) side = 1 - side;
    copies[side][i] = snake[i];
    copies[1 - side][i] = image | across;
  }
  return copies;
}

Snake Crystal::Unfolded() const {
  std::vector<Snake> halves = Doubled();
  if (!std::has_single_bit<unsigned>(halves[0].back() ^ halves[1].front()))
    return {};
  halves[0].insert(halves[0].end(), halves[1].begin(), halves[1].end());
  return std::move(halves[0]);
}

}  // namespace bix::crystals
