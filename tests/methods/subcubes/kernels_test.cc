#include "methods/subcubes/kernels.h"

#include <gtest/gtest.h>

#include <bit>
#include <set>

#include "base/random.h"
#include "bix/solve.h"
#include "methods/subcubes/facet_rank.h"
#include "methods/subcubes/pairing.h"
#include "support/kernels.h"

namespace bix::subcubes {
namespace {

using SubcubeKernel = KernelTest;
INSTANTIATE_TEST_SUITE_P(Each, SubcubeKernel, EveryKernel(), NameOfKernel);

std::uint32_t RandomPlaces(int places, double share, Random& random) {
  std::uint32_t set = 0;
  for (int v = 0; v < places; ++v) set |= random.Chance(share) ? 1U << v : 0;
  return set;
}

// Sparse, so that many pairs fit.
LayerList RandomLayers(int count, int places, Random& random) {
  LayerList list;
  list.Start(0, {0, 0, 0});
  for (int i = 0; i < count; ++i) {
    list.Add({0, 0, 0}, {RandomPlaces(places, 0.2, random),
                         RandomPlaces(places, 0.07, random)});
  }
  list.Sort();
  return list;
}

bool Fit(const Layer& a, const Layer& b) {
  return (a.full() & b.vertices()) == 0 && (b.full() & a.vertices()) == 0;
}

using Pairs = std::multiset<std::pair<const Layer*, const Layer*>>;

Pairs PlainPairs(const LayerList& low, const LayerList& high,
                 const Pairing::Tile& tile) {
  Pairs pairs;
  for (int i = tile.low.first; i < tile.low.end; ++i) {
    for (int j = tile.high.first; j < tile.high.end; ++j) {
      if (Fit(low[i], high[j]) &&
          std::popcount(low[i].open & high[j].open) >= tile.least_met)
        pairs.emplace(&low[i], &high[j]);
    }
  }
  return pairs;
}

Pairs KernelPairs(const Kernels& kernels, LayerList& low, LayerList& high,
                  const Pairing::Tile& tile) {
  low.Slice(kernels.slice);
  high.Slice(kernels.slice);
  Pairs pairs;
  Pairing pairing(kernels);
  for (pairing.Add(tile); !pairing.done();) {
    pairing.Next(low, high).ForEach([&](const Layer& a, const Layer& b) {
      if (std::popcount(a.open & b.open) >= tile.least_met)
        pairs.emplace(&a, &b);
    });
  }
  return pairs;
}

TEST_P(SubcubeKernel, MatchesThePairsOfAPlainLoop) {
  Random random(1);
  std::size_t found = 0;
  for (int trial = 0; trial < 24; ++trial) {
    const int many = 1 + static_cast<int>(random.Below(trial < 4 ? 3000 : 900));
    const int few = 1 + static_cast<int>(random.Below(trial == 4 ? 300 : 30));
    std::array lists = {RandomLayers(many, Layer::kPlaces, random),
                        RandomLayers(few, Layer::kPlaces, random)};
    Pairing::Tile tile = {{static_cast<int>(random.Below(many / 4 + 1)), many},
                          {few / 4, few},
                          trial % 6};
    if (random.Chance(0.5)) {
      std::swap(lists[0], lists[1]);
      std::swap(tile.low, tile.high);
    }
    const Pairs expected = PlainPairs(lists[0], lists[1], tile);
    found += expected.size();
    ASSERT_TRUE(KernelPairs(SubcubeKernelsFor(GetParam()), lists[0], lists[1],
                            tile) == expected)
        << "trial " << trial;
  }
  EXPECT_GT(found, 1000);
}

// Open, marked and bucket.
using Joined = std::multiset<std::array<std::uint32_t, 3>>;

void AddIfAllowed(const Layer& low, const Layer& high,
                  const QuarterRules& rules, Joined& quarters) {
  Layer quarter = {};
  std::uint32_t ends = rules.base_lone_count;
  std::uint32_t left_lone = 0;
  for (int v = 0; v < Layer::kPlaces; ++v) {
    const auto has = [](std::uint32_t set, int place) {
      return set >> place & 1;
    };
    const Layer& own = v < 16 ? low : high;
    if (has(own.vertices(), v % 16) == 0) {
      ends += has(rules.base_open, v);
      continue;
    }
    const std::uint32_t lacking = has(own.open, v % 16) +
                                  has(own.lone(), v % 16) -
                                  has(low.open & high.open, v % 16);
    const bool open = lacking > 0 && has(rules.unmeetable, v) == 0;
    ends += lacking;
    left_lone += lacking == 2 && !open ? 1 : 0;
    quarter.open |= open ? 1U << v : 0;
    quarter.marked |= !open || lacking == 2 ? 1U << v : 0;
  }
  const int open = std::popcount(quarter.open);
  if (Fit(low, high) && left_lone <= rules.most_short &&
      ends < rules.too_many_ends[std::min(open, QuarterRules::kMostOpen)]) {
    quarters.insert({quarter.open, quarter.marked,
                     rules.first_bucket + ends * rules.ends_stride +
                         open * rules.open_stride});
  }
}

Joined KernelQuarters(Kernel kernel, const LayerList& low,
                      const LayerList& high, const QuarterRules& rules) {
  LayerList list;
  const Columns out = list.Reserve(low.size() * high.size());
  const int count = SubcubeKernelsFor(kernel).join(
      {&low[0], low.size()}, {&high[0], high.size()}, rules, out);
  Joined quarters;
  for (int i = 0; i < count; ++i)
    quarters.insert({out.open[i], out.marked[i], out.bucket[i]});
  return quarters;
}

TEST_P(SubcubeKernel, JoinsTheQuartersOfAPlainLoop) {
  Random random(1);
  const auto below = [&](int end) {
    return static_cast<std::uint32_t>(random.Below(end));
  };
  std::size_t found = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const int many = trial == 0 ? Tesseracts::kMostAtOnce : 1 + below(70);
    std::array lists = {RandomLayers(many, 16, random),
                        RandomLayers(1 + below(20), 16, random)};
    if (trial % 2 == 1) std::swap(lists[0], lists[1]);
    const auto& [low, high] = lists;
    QuarterRules rules = {RandomPlaces(32, 0.1, random),
                          below(2),
                          RandomPlaces(32, 0.3, random),
                          below(2),
                          {},
                          below(100),
                          33,
                          below(2)};
    for (std::uint8_t& ends : rules.too_many_ends) ends = below(20);

    Joined expected;
    for (int i = 0; i < low.size(); ++i) {
      for (int j = 0; j < high.size(); ++j)
        AddIfAllowed(low[i], high[j], rules, expected);
    }
    found += expected.size();
    ASSERT_TRUE(KernelQuarters(GetParam(), low, high, rules) == expected)
        << "trial " << trial;
  }
  EXPECT_GT(found, 1000);
}

// Adds some of the vertices that give none a third neighbour.
Bits GrownAtRandom(Bits set, Vertex first, int places, Random& random) {
  for (int tries = 0; tries < 2 * places; ++tries) {
    const Bits larger = set | Only(first + random.Below(places));
    if ((larger & Touching(larger).three) == 0) set = larger;
  }
  return set;
}

bool PassesPlainly(Bits set, const ScreenRules& rules) {
  const Touching touching(set);
  const auto rank = [&](int i, Bits side) {
    const Bits facet = side & WholeCube(rules.dimension + 1);
    return std::pair(Count(set & facet), TieBreak(set, touching, i, facet));
  };
  for (int i = 0; i <= rules.dimension; ++i) {
    if (std::max(rank(i, kLowFacet[i]), rank(i, ~kLowFacet[i])) >
        rank(rules.dimension, kLowFacet[rules.dimension]))
      return false;
  }
  const Bits ends = set & ~touching.two;
  const std::uint64_t pieces =
      Count(set & ~touching.one) + Count(ends & Touching(ends).one) / 2;
  return IsPaths(set) && rules.least_short <= pieces &&
         pieces <= rules.most_short;
}

TEST_P(SubcubeKernel, KeepsTheSetsThatTheDefinitionsDo) {
  Random random(1);
  std::array<std::size_t, kMostBitsDimension> found = {};
  for (int trial = 0; trial < 600; ++trial) {
    const int dimension = 1 + trial % 6;
    const int places = 1 << dimension;
    // Of a set that was grown evenly, so that its facets often tie.
    const Bits base =
        GrownAtRandom(0, 0, 2 * places, random) & WholeCube(dimension);
    const ScreenRules rules = {static_cast<std::uint64_t>(base), dimension,
                               random.Chance(0.3) ? 1U : 0U,
                               static_cast<std::uint64_t>(random.Below(8))};
    std::vector<std::uint64_t> facets;
    std::vector<std::uint64_t> expected;
    for (int i = 0; i < trial % 67; ++i) {
      const Bits set = GrownAtRandom(base, places, places, random);
      facets.push_back(static_cast<std::uint64_t>(set >> places));
      if (PassesPlainly(set, rules)) expected.push_back(facets.back());
    }
    found.at(dimension) += expected.size();
    std::vector<std::uint64_t> kept = facets;
    kept.resize(facets.size() + kSlack);
    kept.resize(SubcubeKernelsFor(GetParam())
                    .screen(rules, kept.data(), std::ssize(facets)));
    ASSERT_EQ(kept, expected) << "trial " << trial;
  }
  EXPECT_GT(*std::min_element(found.begin() + 1, found.end()), 20);
}

}  // namespace
}  // namespace bix::subcubes
