#include "audit/quarters.h"

#include <algorithm>
#include <array>
#include <bit>

namespace bix::auditor {
namespace {

using std::popcount;

// As TouchedBy(), within a quarter. `below` is one more neighbour where it
// lies.
std::array<Places, 3> TouchedInQuarter(Places x, Places below) {
  Places once = below, twice = 0, thrice = 0;
#pragma GCC unroll 5
  for (int i = 0; i < 5; ++i) {
    const auto zero = static_cast<Places>(kZeroSide[i]);
    const Places next = (x & zero) << (1 << i) | (x >> (1 << i) & zero);
    thrice |= twice & next, twice |= once & next, once |= next;
  }
  return {once, twice, thrice};
}

// One quarter of the base. Its vertices can gain only the neighbour above them.
struct Floor {
  // Of those within a region, if `above` is what lies above it. Each open
  // vertex that gains nothing is an end, and a lone one has an end more in any
  // case.
  int Ends(Places above, Places region) const {
    return popcount(region & open & ~above) + popcount(region & lone);
  }
  int ShortPieces(Places above, Places region) const {
    const Places left = region & open & ~lone & ~above;
    return popcount(region & lone & ~above) +
           popcount(left & TouchedInQuarter(left, 0)[0]) / 2;
  }

  Places held, open, lone;
};

// By size, and by the ends that they leave on the floor below them.
using Eighths = std::map<std::pair<int, int>, std::vector<Layer>>;

// Tries every set of places in the region that lies above no full vertex.
Eighths ListEighths(const Floor& floor, Places region,
                    std::pair<int, int> limits) {
  Eighths eighths;
  const Places free = region & (floor.open | ~floor.held);
  Places x = 0;
  do {
    const auto [once, twice, thrice] = TouchedInQuarter(x, floor.held);
    if ((x & thrice) == 0 && floor.Ends(x, region) <= limits.first &&
        floor.ShortPieces(x, region) <= limits.second)
      eighths[{popcount(x), floor.Ends(x, region)}].push_back({x, x & ~twice});
    x = (x - free) & free;
  } while (x != 0);
  return eighths;
}

}  // namespace

// A quarter is a pair of eighths, which fit if no full vertex of either lies
// beside a vertex of the other.
Quarters ListQuarters(const LengthRules& rules, Word base, int side) {
  const int width = 1 << (rules.dimension - 3), shift = width / 2;
  const auto whole = static_cast<Places>(WholeCube(rules.dimension - 3));
  const auto part = [&](Set x, int s) {
    return static_cast<Places>(x >> s * width) & whole;
  };
  const Floor floor = {part(base, side), part(base & ~Full(base), side),
                       part(Lone(base), side)};
  // The other upper quarter has nothing above a full vertex.
  const Places unmeetable = part(Full(base), 1 - side);
  // Neither limit falls as the half grows, and it is at most twice its base.
  auto limits = rules.Limits(2 * Size(base));
  limits.first -= popcount(part(Lone(base), 1 - side));
  // This quarter and the one below it are a facet, and so are the other two.
  // Neither facet has more vertices than the base.
  const int most = Size(base) - popcount(floor.held);
  const int least = rules.least_half - Size(base) - popcount(floor.held);

  // Indexed as the result is, which a map would be too slow for.
  const int most_ends = std::max(limits.first + most, 0);
  std::vector<std::vector<Layer>> kinds((most + 1) * (most_ends + 1) *
                                        (most + 1));
  const auto index = [&](int size, int ends, int meetable) {
    return (size * (most_ends + 1) + ends) * (most + 1) + meetable;
  };
  const auto consider = [&](Places x) {
    const auto [once, twice, thrice] = TouchedInQuarter(x, floor.held);
    const Places open = x & ~twice, lone = x & ~once;
    const int ends = floor.Ends(x, whole) + popcount(open) + popcount(lone);
    const int meetable = popcount(open & ~unmeetable);
    if (ends - meetable <= limits.first &&
        floor.ShortPieces(x, whole) + popcount(lone & unmeetable) <=
            limits.second)
      kinds[index(popcount(x), ends, meetable)].push_back({x, open});
  };
  Quickly([&] {
    const Eighths lows = ListEighths(floor, whole >> shift, limits);
    const Eighths highs = ListEighths(floor, whole ^ whole >> shift, limits);
    std::vector<Places> fitting;
    for (const auto& [low_kind, low_list] : lows) {
      for (const auto& [high_kind, high_list] : highs) {
        const int size = low_kind.first + high_kind.first;
        if (size < least || size > most ||
            low_kind.second + high_kind.second > limits.first)
          continue;
        fitting.resize(high_list.size());
        for (const Layer low : low_list) {
          const Places held = low.held << shift,
                       full = held & ~(low.open << shift);
          std::size_t count = 0;
          for (const Layer high : high_list) {
            fitting[count] = low.held | high.held;
            count +=
                ((high.held & full) | (high.held & ~high.open & held)) == 0;
          }
          for (std::size_t i = 0; i < count; ++i) consider(fitting[i]);
        }
      }
    }
  });
  Quarters quarters;
  for (int size = 0; size <= most; ++size)
    for (int ends = 0; ends <= most_ends; ++ends)
      for (int meetable = 0; meetable <= most; ++meetable)
        if (auto& kind = kinds[index(size, ends, meetable)]; !kind.empty())
          quarters[{size, ends, meetable}] = std::move(kind);
  return quarters;
}

}  // namespace bix::auditor
