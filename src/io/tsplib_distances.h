#ifndef BIX_IO_TSPLIB_DISTANCES_H_
#define BIX_IO_TSPLIB_DISTANCES_H_

#include <array>
#include <string_view>

namespace bix {

using Coordinates = std::array<double, 3>;
// Its result is a whole number.
using Distance = double (*)(const Coordinates&, const Coordinates&);

// By TSPLIB's EDGE_WEIGHT_TYPE, in lower case; null if there is none.
Distance DistanceNamed(std::string_view type);

}  // namespace bix

#endif  // BIX_IO_TSPLIB_DISTANCES_H_
