#ifndef BIX_SEARCH_BOUNDS_PACKING_H_
#define BIX_SEARCH_BOUNDS_PACKING_H_

#include <algorithm>

#include "model/gap.h"

namespace bix {

// The most vertices of a snake or coil with this spread, by sphere packing.
// Take a radius r with 2r below the spread. Two of its vertices within r bits
// of one place are within 2r bits, and so within 2r steps, of each other. So no
// place lies in more than 2r + 1 of the balls around them; or, on a coil too
// short for that to mean a stretch, in all.
inline Value MostVerticesWithSpread(int dimension, int spread) {
  const int radius = (spread - 1) / 2;
  Value ball = 0;
  Value shell = 1;
  for (int i = 0; i <= radius; shell = shell * (dimension - i) / (i + 1), ++i)
    ball += shell;
  return std::max<Value>((Value{2 * radius + 1} << dimension) / ball,
                         Value{6} * radius);
}

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_PACKING_H_
