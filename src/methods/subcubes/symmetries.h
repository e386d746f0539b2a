// The symmetries of five dimensions or fewer, which are few enough to try.
#ifndef BIX_METHODS_SUBCUBES_SYMMETRIES_H_
#define BIX_METHODS_SUBCUBES_SYMMETRIES_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "model/cube_bits.h"

namespace bix::subcubes {

inline constexpr int kMostSymmetryDimension = 5;

// The least image of a set under any symmetry.
std::uint32_t Canonical(std::uint32_t set, int dimension);

// The symmetries that map a base onto itself, and so permute the sets that
// extend it. Those sets are compared by their *lead*: the first 32 places of
// the facet opposite the base. Some copy of each has a lead that none of the
// symmetries lowers.
class Stabiliser {
 public:
  // Only the identity.
  Stabiliser() = default;
  // In a 6-cube, only those that map each side of its last dimension to itself.
  Stabiliser(Bits base, int dimension);

  bool trivial() const { return maps_.empty(); }
  bool IsLeast(std::uint32_t lead) const {
    return std::ranges::all_of(
        maps_, [&](const Map& map) { return Image(map, lead) >= lead; });
  }
  // Drops the sets whose lead is not least.
  void KeepLeast(std::vector<Bits>& sets) const;
  // One copy of the set for each copy of its lead, with the set itself. Over
  // all the sets that are kept, these are all the sets, once each.
  std::vector<Bits> Copies(Bits set) const;

 private:
  // The image of each value of each four places.
  using Map = std::array<std::array<std::uint32_t, 16>, 8>;

  static std::uint32_t Image(const Map& map, std::uint32_t set) {
    std::uint32_t image = 0;
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) image |= map[i][set >> 4 * i & 15];
    return image;
  }
  std::uint32_t LeadOf(Bits set) const {
    return static_cast<std::uint32_t>(set >> (1 << dimension_));
  }

  int dimension_ = 0;
  std::vector<Map> maps_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SYMMETRIES_H_
