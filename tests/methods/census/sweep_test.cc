#include "methods/census/sweep.h"

#include <gmock/gmock.h>

#include <set>

#include "cli/host.h"
#include "methods/census/definitions.h"
#include "support/cases.h"
#include "support/kernels.h"
#include "support/test_bed.h"

namespace bix::census {
namespace {

using CensusSweep = KernelTest;
INSTANTIATE_TEST_SUITE_P(Parallel, CensusSweep, EveryKernel(), NameOfKernel);

// In short turns, on ever other numbers of threads.
void RunToEnd(Sweep& sweep, int rank = 0, int ranks = 1) {
  const Graph cube = Graph::cube(3);
  const TestBed bed(cube, {Kind::kPath});
  const Incumbent unproved(bed.instance);
  sweep.Begin(rank, ranks);
  cli::WithThreads(3, [&] {
    for (int turn = 0; sweep.left() > 0; ++turn) {
      Round round({.effort = kMillisecond / 4}, unproved);
      sweep.Run({round, 3 - turn % 3});
    }
  });
}

std::set<Score> ScoresOf(const Sweep& sweep) {
  std::set<Score> scores;
  for (const Find& find : sweep.haul().finds) scores.insert(find.score);
  return scores;
}

TEST_P(CensusSweep, FindsEveryScoreThatBruteForceDoes) {
  for (int seed = 0; seed < Seeds(90); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    const int subcube = 2 + seed % 3;
    const int spread = seed % 5 == 0 ? 3 : 2;
    const Scoring scoring =
        RandomScoring({5 + random.Below(16), true}, subcube, spread,
                      1 << random.Below(30), random);
    std::set<Score> all;
    for (Pattern pattern = 0; pattern <= WholeCube(subcube); ++pattern) {
      if (CanOccur(pattern, spread)) all.insert(scoring.Of(pattern));
    }
    all.erase(all.begin(),
              std::next(all.begin(), random.Below(std::ssize(all))));
    Sweep sweep(scoring, {*all.begin()}, GetParam(), 1 << 20);
    RunToEnd(sweep);
    ASSERT_TRUE(sweep.complete());
    ASSERT_EQ(ScoresOf(sweep), all);
    // One that may keep next to nothing still ends with the highest.
    Sweep forgetful(scoring, {}, GetParam(), 1);
    RunToEnd(forgetful);
    ASSERT_EQ(forgetful.Highest(), *all.rbegin());
  }
}

TEST_P(CensusSweep,
       OfFiveCubesAddsUpFromItsPartsAndFindsEveryClassThatScoresEnough) {
  const Catalogue patterns(6, 2);
  for (int seed = 0; seed < Seeds(6); ++seed) {
    Random random(seed);
    const Scoring scoring =
        RandomScoring({9 + seed, true}, 5, 2, 10 << seed, random);
    std::set<Score> all;
    for (int c = 0; c < patterns.size(); ++c)
      all.insert(scoring.Of(patterns[c].set));
    all.erase(all.begin(), std::prev(all.end(), 300));
    Sweep whole(scoring, {*all.begin()}, GetParam(), 1 << 20);
    for (const int rank : {0, 0, 1, 2}) {
      ASSERT_FALSE(whole.complete());
      Sweep part(scoring, whole.sought(), GetParam(), 1 << 20);
      RunToEnd(part, rank, 3);
      whole.Add(part.haul());
    }
    ASSERT_TRUE(whole.complete());
    ASSERT_EQ(ScoresOf(whole), all) << "seed " << seed;
  }
}

// Too many to list, so a pattern is planted: only its own crossings get
// multipliers.
TEST_P(CensusSweep, OfSixCubesFindsAPlantedPattern) {
  const auto catalogue = std::make_shared<Catalogue>(6, 2);
  for (int seed = 0; seed < Seeds(3); ++seed) {
    Random random(seed);
    Pattern planted = 0;
    for (int tries = 0; tries < 200; ++tries) {
      const Pattern more = planted | Pattern{1} << random.Below(64);
      if (CanOccur(more, 2)) planted = more;
    }
    Scoring::Multipliers multipliers(catalogue->identities().size());
    catalogue->ForEachTerm(planted, [&](int term) {
      if (term >= catalogue->size())
        multipliers[term - catalogue->size()] = 1000 + random.Below(100);
    });
    const Scoring scoring({9, true}, catalogue, 1000, multipliers);
    Sweep sweep(scoring, {scoring.Of(planted)}, GetParam(), 1 << 20);
    RunToEnd(sweep);
    EXPECT_THAT(ScoresOf(sweep), testing::Contains(scoring.Of(planted)))
        << "seed " << seed;
  }
}

}  // namespace
}  // namespace bix::census
