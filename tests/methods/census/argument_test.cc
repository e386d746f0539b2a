// The steps of docs/census.md, on real answers.
#include <gmock/gmock.h>

#include <map>

#include "bix/solve.h"
#include "methods/census/definitions.h"
#include "methods/census/lift.h"
#include "support/cases.h"

namespace bix::census {
namespace {

// What a walk leaves in each subcube that it meets.
std::vector<Pattern> PatternsOf(const std::vector<Vertex>& walk, int dimension,
                                int subcube) {
  std::vector<Pattern> patterns;
  for (unsigned kept = 0; kept < 1U << dimension; ++kept) {
    if (std::popcount(kept) != subcube) continue;
    std::map<Vertex, Pattern> by_corner;
    for (const Vertex v : walk) {
      int inside = 0;
      ForEachVertex(kept,
                    [&](int axis) { inside = 2 * inside + (v >> axis & 1); });
      by_corner[v & ~kept] |= Pattern{1} << inside;
    }
    for (const auto& [corner, pattern] : by_corner) patterns.push_back(pattern);
  }
  return patterns;
}

std::int64_t Choose(int n, int k) {
  return k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;
}

// The multipliers of a vertex in all the facets that hold it.
Score SumAround(Vertex end, const std::vector<Vertex>& walk,
                const Scoring& scoring) {
  const Catalogue& catalogue = scoring.catalogue();
  Score sum = 0;
  for (unsigned kept = 0; kept < 1U << scoring.cube().dimension; ++kept) {
    if (std::popcount(kept) != catalogue.subcube() - 1) continue;
    Facet facet = 0;
    for (const Vertex v : walk) {
      int inside = 0;
      ForEachVertex(kept, [&](int axis) {
        inside = 2 * inside + ((v ^ end) >> axis & 1);
      });
      if (((v ^ end) & ~kept) == 0) facet |= Facet{1} << inside;
    }
    sum +=
        scoring.multipliers()[catalogue.IdentityOf(catalogue.Turn(facet), 0)];
  }
  return sum;
}

TEST(CensusArgument, TheScoresOfARealAnswerAddUpToItsSizeButForItsEnds) {
  for (int seed = 0; seed < Seeds(30); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    const Cube cube = {9 + seed / 20, seed % 2 == 0};
    const int subcube = 2 + seed % 5;
    const int spread = seed % 3 == 0 ? 3 + seed % 4 / 2 : 2;
    const std::vector<Vertex> walk =
        solve(
            Graph::cube(cube.dimension),
            {.kind = cube.coil ? Kind::kCoil : Kind::kSnake, .spread = spread},
            {.threads = 1, .seed = random.Bits(), .step_limit = 1'000'000})
            .path;
    ASSERT_GT(walk.size(), 20);
    const Scoring scoring = RandomScoring(cube, subcube, spread, 300, random);
    Score total = 0;
    for (const Pattern pattern : PatternsOf(walk, cube.dimension, subcube)) {
      ASSERT_TRUE(CanOccur(pattern, spread));
      total += scoring.Of(pattern);
    }
    const std::int64_t holding = Choose(cube.dimension, subcube);
    const Score ends = cube.coil ? 0
                                 : SumAround(walk.front(), walk, scoring) +
                                       SumAround(walk.back(), walk, scoring);
    EXPECT_EQ(total + scoring.outward() * ends,
              holding * std::ssize(walk) * scoring.scale());
    // Even the mean score gives a bound.
    EXPECT_GE(
        scoring.Bound(total / (holding << (cube.dimension - subcube)) + 1),
        std::ssize(walk) - (cube.coil ? 0 : 1));
  }
}

TEST(CensusArgument, GivesTheExampleOfTheManual) {
  const auto catalogue = std::make_shared<Catalogue>(2, 2);
  const Scoring scoring({5, true}, catalogue, 6, {0, -1});
  EXPECT_EQ(scoring.Of(0b1001), 12);
  EXPECT_EQ(scoring.Of(0b0011), 14);
  EXPECT_EQ(scoring.Of(0b0111), 14);
  EXPECT_EQ(scoring.Bound(14), 18);
}

TEST(CensusArgument, LiftedMultipliersGiveTheMeanScoreOfTheFacets) {
  Random random(1);
  const Scoring small = RandomScoring({9, true}, 3, 2, 300, random);
  const auto larger = std::make_shared<Catalogue>(4, 2);
  const Scoring lifted = Scoring::Rounded({9, true}, larger, 4 * small.scale(),
                                          Lift(small, *larger));
  for (Pattern pattern = 0; pattern < 1 << 16; ++pattern) {
    if (!CanOccur(pattern, 2)) continue;
    Score sum = 0;
    for (int direction = 0; direction < 4; ++direction) {
      const auto [low, high] = Split(pattern, direction, 4);
      sum += small.Of(low) + small.Of(high);
    }
    ASSERT_EQ(lifted.Of(pattern), sum) << pattern;
  }
}

TEST(CensusCatalogue, HasEachSetOfPathsOnceAndKeepsItsNumbering) {
  const Catalogue catalogue(6, 2);
  EXPECT_EQ(catalogue.size(), 20'594);
  EXPECT_EQ(catalogue.identities().size(), 119'627);
  // Checkpoints depend on it.
  EXPECT_EQ(catalogue.numbering(), "797bd817332e004d");
  Random random(1);
  for (int c = 0; c < catalogue.size(); ++c) {
    const Relabelling& map = catalogue.symmetries()[random.Below(3840)];
    const Catalogue::Turned copy = catalogue.Turn(Image(map, catalogue[c].set));
    ASSERT_EQ(catalogue.EntryOf(copy).facet_class, c);
    ForEachVertex(catalogue[c].open, [&](int v) {
      ASSERT_EQ(catalogue.IdentityOf(copy, map[v]),
                catalogue[c].first_identity + catalogue[c].identity[v]);
    });
  }
}

}  // namespace
}  // namespace bix::census
