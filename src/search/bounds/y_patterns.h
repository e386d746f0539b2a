// The paper's Y bound. An induced path cannot hold a vertex together with three
// of its neighbours. So of each such Y in a set of disjoint ones, at least one
// vertex goes unused.
#ifndef BIX_SEARCH_BOUNDS_Y_PATTERNS_H_
#define BIX_SEARCH_BOUNDS_Y_PATTERNS_H_

#include <array>
#include <span>

#include "bix/graph.h"
#include "model/gap.h"
#include "model/region.h"

namespace bix {

// The most vertices of `inside` on induced paths. Packs Ys greedily, in the
// order of `vertices`, and takes them out of `inside`.
inline Value YBound(const Graph& graph, std::span<const Vertex> vertices,
                    Marks& inside) {
  Value count = 0;
  for (const Vertex v : vertices) count += inside.Contains(v) ? 1 : 0;
  for (const Vertex centre : vertices) {
    if (!inside.Contains(centre)) continue;
    std::array<Vertex, 3> arms = {};
    std::size_t found = 0;
    for (const Vertex v : graph.neighbors(centre)) {
      if (found < arms.size() && inside.Contains(v)) arms[found++] = v;
    }
    if (found < arms.size()) continue;
    inside.Remove(centre);
    for (const Vertex arm : arms) inside.Remove(arm);
    --count;
  }
  return count;
}

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_Y_PATTERNS_H_
