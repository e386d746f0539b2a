#include "methods/census/relabelling.h"

#include <algorithm>
#include <numeric>

namespace bix::census {

std::vector<Relabelling> AllRelabellings(int dimension) {
  std::array<int, kMostSubcube - 1> axes = {};
  std::iota(axes.begin(), axes.end(), 0);
  std::vector<Relabelling> all;
  do {
    for (int flips = 0; flips < 1 << dimension; ++flips) {
      Relabelling& map = all.emplace_back();
      for (int v = 0; v < kFacetVertices; ++v) {
        map[v] = flips;
        ForEachVertex(v, [&](int axis) { map[v] ^= 1 << axes[axis]; });
      }
    }
  } while (std::next_permutation(axes.begin(), axes.begin() + dimension));
  return all;
}

Relabelling Inverse(const Relabelling& map) {
  Relabelling inverse = {};
  for (int v = 0; v < kFacetVertices; ++v) inverse[map[v]] = v;
  return inverse;
}

Relabelling Then(const Relabelling& first, const Relabelling& second) {
  Relabelling both = {};
  for (int v = 0; v < kFacetVertices; ++v) both[v] = second[first[v]];
  return both;
}

}  // namespace bix::census
