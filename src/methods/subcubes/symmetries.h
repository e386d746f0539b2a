// The symmetries of a cube of dimension 5 or less, which are few enough to try.
#ifndef BIX_METHODS_SUBCUBES_SYMMETRIES_H_
#define BIX_METHODS_SUBCUBES_SYMMETRIES_H_

#include <array>
#include <cstdint>
#include <vector>

namespace bix::subcubes {

inline constexpr int kMostSymmetryDimension = 5;

// The least image of a set under any symmetry.
std::uint32_t Canonical(std::uint32_t set, int dimension);

// The symmetries that map a set onto itself.
class Stabiliser {
 public:
  // Only the identity.
  Stabiliser() = default;
  Stabiliser(std::uint32_t set, int dimension);

  // Whether none of them maps `other` to a lower number.
  bool IsLeast(std::uint32_t other) const;

 private:
  // Where each vertex goes.
  std::vector<std::array<std::uint8_t, 32>> maps_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SYMMETRIES_H_
