// The longest snakes are nearly periodic. Their few busiest dimensions make
// small cubes, and what such a cube holds depends mostly on whether its place
// among the other dimensions is odd or even. A mould is that pattern. Annealing
// that favours it finds in a moment the order that plain annealing never does.
#ifndef BIX_METHODS_CRYSTALS_MOULD_H_
#define BIX_METHODS_CRYSTALS_MOULD_H_

#include <cstdint>
#include <span>
#include <vector>

#include "base/random.h"
#include "local/annealer.h"
#include "methods/crystals/twist.h"

namespace bix::crystals {

// The pattern of a snakepit in about its `busy` busiest dimensions.
Mould MouldOf(std::span<const Vertex> pit, int dimension, int busy,
              Random& random);

// The plainest pattern: the small cubes are full and empty by turns.
Mould Wave(int dimension);

// Ways to fold a cube down to `dimension` by twists that only flip, and that
// keep the wave. Ways that differ only in the order of dimensions come once.
std::vector<std::vector<Twist>> ShiftsForWave(int dimension, int count);

// Snakepits are of one line if they cross their quiet dimensions about as
// often.
std::uint64_t LineOf(std::span<const Vertex> pit, int dimension);

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_MOULD_H_
