// The symmetries of a cube of dimension 5 or less, which are few enough to try.
#ifndef BIX_METHODS_SUBCUBES_SYMMETRIES_H_
#define BIX_METHODS_SUBCUBES_SYMMETRIES_H_

#include <array>
#include <cstdint>
#include <vector>

#include "methods/subcubes/bits.h"

namespace bix::subcubes {

inline constexpr int kMostSymmetryDimension = 5;

// The least image of a set under any symmetry.
std::uint32_t Canonical(std::uint32_t set, int dimension);

// The symmetries that map a base onto itself.
class Stabiliser {
 public:
  // Only the identity.
  Stabiliser() = default;
  // In a cube that is too large, it is only the identity too.
  Stabiliser(Bits base, int dimension);

  // Of sets that extend the base, drops those that one of the symmetries maps
  // to a lower number.
  void KeepLeast(std::vector<Bits>& sets) const;

 private:
  bool IsLeast(std::uint32_t other) const;

  int dimension_ = 0;
  // Where each vertex goes.
  std::vector<std::array<std::uint8_t, 32>> maps_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SYMMETRIES_H_
