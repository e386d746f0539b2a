// A second count of the sets of paths in a (k + 1)-cube, to check the classes.
// It does not use Grow, the ranking of facets, least copies or stabilisers.
#include <algorithm>
#include <unordered_set>

#include "audit/steps.h"

namespace bix::auditor {

// Visits each set of paths that has `side` as its low k-cube, and `least` to
// `most` vertices in the other. It tries every subset of two opposite facets of
// that other cube, and then every pair of those that passed.
static void ForEachPair(int k, Word side, int least, int most, auto visit) {
  const int width = 1 << (k - 1);
  // Each with the vertices that would give a full vertex a third neighbour.
  std::array<std::array<std::vector<std::pair<Word, Word>>, 17>, 2> by_size;
  for (int facet = 0; facet < 2; ++facet) {
    for (Word bits = 0; bits < Word{1} << width; ++bits) {
      const Word part = bits << (2 + facet) * width;
      if (!IsSetOfPaths(side | part)) continue;
      const Word barred = Low(Flip(part & Full(side | part), k - 1));
      by_size[facet][Size(part)].emplace_back(part, barred);
    }
  }
  for (int i = 0; i <= width; ++i)
    for (int j = std::max(0, least - i); j <= std::min(width, most - i); ++j)
      for (const auto& [a, a_bars] : by_size[0][i])
        for (const auto& [b, b_bars] : by_size[1][j])
          if (!((a & b_bars) | (b & a_bars)) && IsSetOfPaths(side | a | b))
            visit(side | a | b);
}

// Exchanges dimensions 0 and i, or for i = 0 flips that one.
static Word Reflect(Set x, int i) {
  const Set moved = x & (kZeroSide[0] ^ kZeroSide[i]);
  return Low(i == 0 ? Flip(x, 0) : (x & ~moved) | Flip(Flip(moved, 0), i));
}

std::map<Word, int> FullerSides(int k, int least) {
  std::unordered_set<Word> unsorted;
  ForEachPair(k, 0, (least + 1) / 2, 1 << k,
              [&](Word x) { unsorted.insert(x >> (1 << k)); });
  std::map<Word, int> sides;
  while (!unsorted.empty()) {
    std::vector<Word> heap = {unsorted.extract(unsorted.begin()).value()};
    for (std::size_t next = 0; next < heap.size(); ++next)
      for (int i = 0; i < k; ++i)
        if (const Word copy = Reflect(heap[next], i); unsorted.erase(copy))
          heap.push_back(copy);
    sides[std::ranges::max(heap)] = heap.size();
  }
  return sides;
}

// Copies have equally many sets across from them, so one is tried for all. A
// set with unequal sides also counts for its mirror image.
void Recount(int k, Word side, int copies, int least, Census& census) {
  std::array<std::int64_t, 65> sets = {};
  ForEachPair(k, side, least - Size(side), Size(side),
              [&](Word x) { ++sets[Size(x)]; });
  for (int size = least; size <= 2 * Size(side); ++size)
    census[size] +=
        sets[size] * copies * kShares * (size < 2 * Size(side) ? 2 : 1);
}

}  // namespace bix::auditor
