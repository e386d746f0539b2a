#include "methods/subcubes/kernels.h"

#include <gtest/gtest.h>

#include <bit>
#include <set>

#include "base/random.h"
#include "bix/solve.h"
#include "methods/subcubes/pairing.h"

namespace bix::subcubes {
namespace {

// Sparse, so that many pairs fit.
LayerList RandomLayers(int count, Random& random) {
  LayerList list;
  list.Start(0, {0, 0, 0});
  for (int i = 0; i < count; ++i) {
    // Its own number takes the place of the lone vertices, which no test reads.
    Layer layer = {0, 0, static_cast<std::uint32_t>(i)};
    for (int v = 0; v < Layer::kPlaces; ++v) {
      if (random.Chance(0.25))
        (random.Chance(0.8) ? layer.open : layer.full) |= 1U << v;
    }
    list.Add({0, 0, 0}, layer);
  }
  list.Finish();
  return list;
}

using Pairs = std::set<std::pair<std::uint32_t, std::uint32_t>>;

Pairs PlainPairs(const LayerList& low, const LayerList& high,
                 const Pairing::Tile& tile) {
  Pairs pairs;
  for (int i = tile.low.first; i < tile.low.end; ++i) {
    for (int j = tile.high.first; j < tile.high.end; ++j) {
      const Layer& a = low[i];
      const Layer& b = high[j];
      if ((a.full & b.vertices()) == 0 && (b.full & a.vertices()) == 0 &&
          std::popcount(a.open & b.open) >= tile.least_met)
        pairs.emplace(a.lone, b.lone);
    }
  }
  return pairs;
}

Pairs KernelPairs(Kernel kernel, const LayerList& low, const LayerList& high,
                  const Pairing::Tile& tile) {
  Pairs pairs;
  Pairing pairing(MatchKernelFor(kernel));
  for (pairing.Add(tile); !pairing.done();) {
    pairing.Next(low, high).ForEach([&](const Layer& a, const Layer& b) {
      if (std::popcount(a.open & b.open) >= tile.least_met) {
        EXPECT_TRUE(pairs.emplace(a.lone, b.lone).second);
      }
    });
  }
  return pairs;
}

TEST(Match, EveryKernelFindsThePairsOfAPlainLoop) {
  Random random(1);
  std::size_t found = 0;
  for (int trial = 0; trial < 24; ++trial) {
    const int many = 1 + static_cast<int>(random.Below(trial < 4 ? 3000 : 900));
    const int few = 1 + static_cast<int>(random.Below(trial == 4 ? 300 : 30));
    std::array lists = {RandomLayers(many, random), RandomLayers(few, random)};
    Pairing::Tile tile = {{static_cast<int>(random.Below(many / 4 + 1)), many},
                          {few / 4, few},
                          trial % 6,
                          0};
    if (random.Chance(0.5)) {
      std::swap(lists[0], lists[1]);
      std::swap(tile.low, tile.high);
    }
    const Pairs expected = PlainPairs(lists[0], lists[1], tile);
    found += expected.size();
    for (const Kernel kernel :
         {Kernel::kPortable, Kernel::kAvx2, Kernel::kAvx512}) {
      ASSERT_TRUE(!supported(kernel) ||
                  KernelPairs(kernel, lists[0], lists[1], tile) == expected)
          << "trial " << trial << ", " << to_string(kernel);
    }
  }
  EXPECT_GT(found, 1000);
}

}  // namespace
}  // namespace bix::subcubes
