#ifndef BIX_MODEL_LANES_H_
#define BIX_MODEL_LANES_H_

#include "bix/graph.h"

namespace bix {

// Several vertices, or sets of dimensions, in one vector.
inline constexpr int kLanes = 8;
using Lanes [[gnu::vector_size(kLanes * sizeof(Vertex))]] = Vertex;

inline Vertex UnionOf(Lanes& sets) {
  sets |= __builtin_shufflevector(sets, sets, 4, 5, 6, 7, 0, 1, 2, 3);
  sets |= __builtin_shufflevector(sets, sets, 2, 3, 0, 1, 6, 7, 4, 5);
  return sets[0] | sets[1];
}

}  // namespace bix

#endif  // BIX_MODEL_LANES_H_
