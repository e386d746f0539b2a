#ifndef BIX_METHODS_SUBCUBES_LAYER_H_
#define BIX_METHODS_SUBCUBES_LAYER_H_

#include <cstdint>

namespace bix::subcubes {

// A set in a cube of dimension 5 or less, in two bits for each place.
struct Layer {
  static constexpr int kPlaces = 32;

  // Those of `lone` that are not open count as full.
  static Layer Of(std::uint32_t open, std::uint32_t full, std::uint32_t lone) {
    return {open, full | lone};
  }

  std::uint32_t vertices() const { return open | marked; }
  // Those that cannot take a neighbour in the opposite facet.
  std::uint32_t full() const { return marked & ~open; }
  // Those that have no neighbour yet.
  std::uint32_t lone() const { return marked & open; }

  // The vertices that can take such a neighbour.
  std::uint32_t open;
  // Those that are full or lone.
  std::uint32_t marked;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LAYER_H_
