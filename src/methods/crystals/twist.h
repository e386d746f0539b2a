#ifndef BIX_METHODS_CRYSTALS_TWIST_H_
#define BIX_METHODS_CRYSTALS_TWIST_H_

#include <array>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "bix/graph.h"

namespace bix::crystals {

// A symmetry of a cube that is its own inverse: it exchanges some pairs of
// dimensions, and then flips some.
struct Twist {
  bool operator==(const Twist&) const = default;

  Vertex operator()(Vertex v) const {
    Vertex image = v ^ flips;
    for (const std::int32_t pair : pairs) {
      if (pair == 0) break;
      if ((v & pair) != 0 && (v & pair) != pair) image ^= pair;
    }
    return image;
  }

  // The dimensions that it changes.
  Vertex support() const;

  // Each has two bits, which are both flipped or neither. The unused are 0, and
  // last.
  std::array<std::int32_t, kMaxDimension / 2> pairs = {};
  Vertex flips = 0;
};

// One for each of `count` dimensions to come, on a cube of `dimension`. They
// commute, and none fixes a vertex. One more may follow that only flips.
std::vector<Twist> RandomTwists(int dimension, int count, bool then_a_shift,
                                Random& random);

// One random step towards a twist that maps fewer vertices of the snake onto
// others of it, and changes only the first `reach` dimensions. The twist that
// changes nothing is a fine start.
void ImproveTwist(const std::vector<Vertex>& snake, int dimension, int reach,
                  bool only_flips, Twist& twist, Random& random);

// The pieces that are left without each vertex whose image has come before it,
// but for very short ones.
std::vector<std::vector<Vertex>> Avoiding(const std::vector<Vertex>& snake,
                                          const Twist& twist, int dimension);

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_TWIST_H_
