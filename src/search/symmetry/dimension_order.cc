#include "search/symmetry/dimension_order.h"

#include <algorithm>
#include <bitset>

namespace bix {
namespace {

bool Interchangeable(const Graph& cube, const Root& root, int i, int j) {
  const Vertex origin =
      root.forward.empty() ? root.backward[0] : root.forward[0];
  const auto exchange = [&](Vertex v) {
    const Vertex offset = v ^ origin;
    return ((offset >> i ^ offset >> j) & 1) == 0 ? v : v ^ (1 << i) ^ (1 << j);
  };
  const auto fixed = [&](Vertex v) { return exchange(v) == v; };
  if (!std::ranges::all_of(root.forward, fixed) ||
      !std::ranges::all_of(root.backward, fixed)) {
    return false;
  }
  if (!cube.has_blocked() && root.excluded.empty()) return true;

  std::bitset<1 << kMaxBitboardDimension> unusable;
  for (Vertex v = 0; v < cube.vertex_count(); ++v)
    unusable[v] = cube.blocked(v);
  for (const Vertex v : root.excluded) unusable[v] = true;
  for (Vertex v = 0; v < cube.vertex_count(); ++v) {
    if (unusable[v] != unusable[exchange(v)]) return false;
  }
  return true;
}

}  // namespace

// Being interchangeable is an equivalence, so each dimension waits only for
// the nearest lower one of its class.
DimensionOrder::DimensionOrder(const Graph& cube, const Root& root) {
  for (int j = 1; j < cube.dimension(); ++j) {
    for (int i = j - 1; i >= 0; --i) {
      if (!Interchangeable(cube, root, i, j)) continue;
      unlocks_[i] = 1 << j;
      allowed_at_root_ &= ~(1 << j);
      break;
    }
  }
}

}  // namespace bix
