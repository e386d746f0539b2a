// Step 5. A half has four quarters: the parent, the member, and one above each.
// This lists the candidates for the upper two apart, and tries them in pairs.
#include "audit/steps.h"

namespace bix::auditor {

// By size and by the number of ends that are certain: each candidate, and the
// vertices beside its full ones. Both are moved down, to fit in a word.
using Quarters =
    std::map<std::pair<int, int>, std::vector<std::array<Word, 2>>>;

// The candidates above `below`, which is one facet of the base's cube.
static Quarters ListQuarters(const LengthRules& rules, Word base, Set below) {
  const int up = rules.dimension - 2, sideways = up - 1;
  // Neither limit falls as the half grows, and it is at most twice its base.
  const auto limits = rules.Limits(2 * Size(base));
  const Set here = Flip(below, up), open = base & ~Full(base),
            lone = Lone(base);
  // A vertex of the base can gain only the neighbour above it. So a lone one is
  // an end in any case. An open one that gains nothing is one end more, and if
  // it is lone, a short piece.
  const int spare_ends = limits.first - Size(lone);
  const Set wanted = Flip(open & below, up), needed = Flip(lone & below, up);
  const auto hopeless = [&](Set in, Set free) {
    return Size(wanted & ~(in | free)) > spare_ends ||
           Size(needed & ~(in | free)) > limits.second;
  };
  // An end is certain if it stays though the other upper quarter has all that
  // it may: every vertex that is not above a full one.
  const Set possible = Flip(here, sideways) & ~Flip(Full(base), up);
  Quarters quarters;
  const auto visit = [&](Set x) {
    const Touched at_most = TouchedBy(x | possible);
    const Set ours = x & (below | here);
    const int ends = Size(ours & ~at_most.twice) + Size(ours & ~at_most.once);
    if (ends + Size(lone & ~below) > limits.first) return;
    quarters[{Size(x & here), ends}].push_back(
        {Low(Flip(x & here, up)),
         Low(Flip(Flip(Full(x) & here, sideways), up))});
  };
  // This quarter and the one below it are a facet, and so are the other two.
  // Neither facet has more vertices than the base.
  const int most = Size(base & ~below);
  const int least = rules.least_half - Size(base) - Size(base & below);
  Grow(base, here, least, most, hopeless, visit);
  return quarters;
}

void ForEachHalf(const LengthRules& rules, Word base,
                 const std::function<void(Set)>& visit) {
  const int k = rules.dimension - 3;
  const Quarters lefts = ListQuarters(rules, base, WholeCube(k));
  const Quarters rights = ListQuarters(rules, base, Flip(WholeCube(k), k));
  for (const auto& [left, left_list] : lefts) {
    for (const auto& [right, right_list] : rights) {
      const int size = Size(base) + left.first + right.first;
      const auto [ends, short_pieces] = rules.Limits(size);
      if (size < rules.least_half || left.second + right.second > ends)
        continue;
      for (const auto [a, a_bars] : left_list) {
        for (const auto [b, b_bars] : right_list) {
          if ((a & b_bars) | (b & a_bars)) continue;
          const Set half = base | Flip(a | b, k + 1);
          if (Ends(half) > ends) continue;
          const int pieces = ShortPieces(half);
          if (rules.short_pieces_count && Ends(half) + pieces > ends) continue;
          if (pieces <= short_pieces && BestFacetsIfLowIsOne(half, k + 2) > 0 &&
              IsSetOfPaths(half))
            visit(half);
        }
      }
    }
  }
}

}  // namespace bix::auditor
