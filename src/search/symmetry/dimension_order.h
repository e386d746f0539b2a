// Ordered dimensions. Suppose that exchanging two dimensions of the cube fixes
// every vertex of the root's path, and maps its usable vertices onto
// themselves. Until either head steps along one of the two, the exchange still
// fixes the whole state, and turns each completion into another as long. So of
// such interchangeable dimensions, only the lowest unused one need be tried.
//
// The exchange maps a state to itself, so each subtree still reaches its
// state's best value, and the state table stays sound. It keeps the number of
// every window too.
#ifndef BIX_SEARCH_SYMMETRY_DIMENSION_ORDER_H_
#define BIX_SEARCH_SYMMETRY_DIMENSION_ORDER_H_

#include <array>
#include <cstdint>

#include "bix/graph.h"
#include "model/cube_set.h"
#include "model/gap.h"

namespace bix {

// Sets of dimensions are bit masks.
class DimensionOrder {
 public:
  // Allows every dimension from the start.
  DimensionOrder() = default;
  DimensionOrder(const Graph& cube, const Root& root);

  std::uint8_t allowed_at_root() const { return allowed_at_root_; }
  std::uint8_t AllowedAfter(std::uint8_t allowed, int dimension) const {
    return allowed | unlocks_[dimension];
  }

 private:
  std::uint8_t allowed_at_root_ = 0xff;
  std::array<std::uint8_t, kMaxBitboardDimension> unlocks_ = {};
};

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_DIMENSION_ORDER_H_
