#ifndef BIX_IO_DIRECTIONS_H_
#define BIX_IO_DIRECTIONS_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "graph/sort_by_ends.h"

namespace bix {

// How the heaviest arcs between two vertices compare, over all such pairs.
struct Reverses {
  // How many arcs have one the other way.
  std::int64_t opposed = 0;
  // Whether any pair has arcs both ways, of two weights.
  bool some_differ = false;
  bool all_alike = true;
};

// It sorts them, as a Graph would.
inline Reverses ReversesOf(std::vector<Edge>& arcs) {
  Reverses reverses;
  SortByEnds(arcs);
  for (auto arc = arcs.begin(); arc != arcs.end();) {
    const auto first = arc;
    const auto ends = std::minmax(arc->u, arc->v);
    std::array<Weight, 2> heaviest = {-1, -1};
    for (; arc != arcs.end() && std::minmax(arc->u, arc->v) == ends; ++arc) {
      Weight& own = heaviest[arc->u < arc->v ? 0 : 1];
      own = std::max(own, arc->weight);
    }
    const bool both = heaviest[0] >= 0 && heaviest[1] >= 0;
    reverses.opposed += both ? arc - first : 0;
    reverses.some_differ |= both && heaviest[0] != heaviest[1];
    reverses.all_alike &= heaviest[0] == heaviest[1];
  }
  return reverses;
}

}  // namespace bix

#endif  // BIX_IO_DIRECTIONS_H_
