#ifndef BIX_MODEL_CUBE_MAP_H_
#define BIX_MODEL_CUBE_MAP_H_

#include <array>
#include <bit>
#include <cstdint>
#include <numeric>

#include "model/gap.h"

namespace bix {

inline int Ones(Vertex set) { return std::popcount<unsigned>(set); }

// A symmetry of a cube: it moves each dimension, and then flips some.
struct CubeMap {
  static CubeMap Shift(Vertex flips) {
    CubeMap map = {{}, flips};
    std::iota(map.to.begin(), map.to.end(), 0);
    return map;
  }

  Vertex operator()(Vertex v) const {
    Vertex image = flips;
    for (; v != 0; v &= v - 1) image ^= 1 << to[__builtin_ctz(v)];
    return image;
  }

  // The map that does `first`, and then this one.
  CubeMap After(CubeMap first) const {
    first.flips = (*this)(first.flips);
    for (std::uint8_t& dimension : first.to) dimension = to[dimension];
    return first;
  }

  // The map, so many times over.
  CubeMap Power(int times) const {
    CubeMap power = Shift(0);
    for (int i = 0; i < times; ++i) power = After(power);
    return power;
  }

  // Dimensions that the map moves in a ring.
  struct Cycle {
    int length;
    // Whether a round of it flips them.
    bool flipped;
  };

  Cycle CycleOf(int dimension) const {
    int length = 0;
    int flipped = 0;
    for (int i = dimension; length == 0 || i != dimension; i = to[i], ++length)
      flipped ^= flips >> i & 1;
    return {length, flipped != 0};
  }

  // How many times it takes to change nothing.
  int Order() const {
    int order = 1;
    for (int dimension = 0; dimension < kMaxDimension; ++dimension) {
      const auto [length, flipped] = CycleOf(dimension);
      order = std::lcm(order, flipped ? 2 * length : length);
    }
    return order;
  }

  std::array<std::uint8_t, kMaxDimension> to;
  Vertex flips;
};

}  // namespace bix

#endif  // BIX_MODEL_CUBE_MAP_H_
