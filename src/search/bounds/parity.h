// A path through a bipartite block alternates colours. So the scarcer colour
// limits its length, and the colours of its two ends fix whether that length is
// odd or even.
#ifndef BIX_SEARCH_BOUNDS_PARITY_H_
#define BIX_SEARCH_BOUNDS_PARITY_H_

#include <algorithm>
#include <optional>

#include "model/gap.h"

namespace bix {

struct Colours {
  // The members of a block that have its entry's colour, and the others.
  Value same;
  Value other;
  // Whether its exit, if it has one, is among the others.
  std::optional<bool> odd;
};

// Lowers `edges`, a bound on a path from the block's entry to its exit, or to
// anywhere if it has none.
inline Value ParityBound(const Colours& colours, Value edges) {
  edges = std::min({edges, 2 * colours.other, 2 * colours.same + 1});
  return colours.odd ? edges - ((edges ^ (*colours.odd ? 1 : 0)) & 1) : edges;
}

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_PARITY_H_
