// Step 4: parents and classes.
#include <algorithm>

#include "audit/steps.h"

namespace bix::auditor {

// The image of each vertex.
using VertexMap = std::array<std::uint8_t, 32>;
constexpr auto kNeverHopeless = [](Set, Set) { return false; };

static std::vector<VertexMap> AllSymmetries(int k) {
  std::vector<VertexMap> all;
  std::array order = {0, 1, 2, 3, 4};
  do {
    for (int flips = 0; flips < 1 << k; ++flips) {
      VertexMap& map = all.emplace_back();
      for (int v = 0; v < 1 << k; ++v)
        for (int i = 0; i < k; ++i)
          map[v] |= ((v ^ flips) >> i & 1) << order[i];
    }
  } while (std::next_permutation(order.begin(), order.begin() + k));
  return all;
}

static Word Image(const VertexMap& map, Word x) {
  Word image = 0;
  for (; x; x &= x - 1) image |= Word{1} << map[First(x)];
  return image;
}

// How many of the symmetries fix `x`, or 0 if any maps it to a lower number.
static int FixersIfLeast(const std::vector<VertexMap>& symmetries, Word x) {
  int fixers = 0;
  for (const VertexMap& map : symmetries) {
    if (Image(map, x) < x) return 0;
    fixers += Image(map, x) == x;
  }
  return fixers;
}

std::vector<Word> ListParents(int k, int least) {
  const std::vector<VertexMap> symmetries = AllSymmetries(k);
  std::vector<Word> parents;
  Grow(0, WholeCube(k), (least + 1) / 2, 1 << k, kNeverHopeless, [&](Set x) {
    if (FixersIfLeast(symmetries, Low(x)) > 0) parents.push_back(Low(x));
  });
  std::ranges::sort(parents);
  return parents;
}

// By orbit and stabiliser, a class stands for all / fixers sets whose low facet
// is best, and as many for each of the 2(k + 1) facets. That counts a set once
// for each of its best facets.
std::vector<Word> ListClasses(int k, Word parent, int least, Census& census) {
  std::vector<VertexMap> maps = AllSymmetries(k);
  const std::int64_t all = std::ssize(maps);
  std::erase_if(maps, [&](auto& map) { return Image(map, parent) != parent; });
  std::vector<Word> bases;
  // A member with more vertices than its parent would outrank it.
  const int most = Size(parent);
  const auto visit = [&](Set base) {
    const int fixers = FixersIfLeast(maps, Low(base) >> (1 << k));
    const int best = fixers > 0 ? BestFacetsIfLowIsOne(base, k + 1) : 0;
    if (best == 0) return;
    bases.push_back(Low(base));
    census[Size(base)] += all / fixers * 2 * (k + 1) * (kShares / best);
  };
  Grow(parent, Flip(WholeCube(k), k), least - most, most, kNeverHopeless,
       visit);
  std::ranges::sort(bases);
  return bases;
}

}  // namespace bix::auditor
