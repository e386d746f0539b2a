#include <gmock/gmock.h>

#include <map>

#include "methods/subcubes/classes.h"
#include "support/cases.h"
#include "support/cube_shapes.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix::subcubes {
namespace {

using testing::HasSubstr;

constexpr Algorithm kSubcubes = Algorithm::kSubcubes;

TEST(Classes, AreThoseOfBruteForce) {
  Extender extender(best_kernel());
  for (int dimension = 1; dimension <= 4; ++dimension) {
    const auto symmetries = AllSymmetries(dimension);
    std::vector<bool> seen(1 << (1 << dimension));
    std::vector<std::uint32_t> least;
    for (std::uint32_t set = 0; set < seen.size(); ++set) {
      if (seen[set] || !IsPaths(set)) continue;
      least.push_back(set);
      for (const std::vector<Vertex>& map : symmetries) {
        std::uint32_t image = 0;
        for (Vertex v = 0; v < 1 << dimension; ++v)
          image |= (set >> v & 1) << map[v];
        seen[image] = true;
      }
    }
    for (int size = 0; size <= 1 << dimension; ++size) {
      std::erase_if(
          least, [&](std::uint32_t set) { return std::popcount(set) < size; });
      ASSERT_EQ(ListClasses(dimension, size, extender), least)
          << dimension << ", " << size;
    }
  }
}

// Whether extending its low facet across that dimension gives it back, under
// the tightest demand that it meets.
bool IsReached(Bits set, int dimension, Extender& extender) {
  if (dimension < 6) set = Exchange(set, dimension, 6);
  const Touching touching(set);
  const Bits ends = set & ~touching.two;
  const int lone = Count(set & ~touching.one);
  const int most_ends = Count(ends) + lone;
  const Demand demand = {Count(set), most_ends, most_ends,
                         lone + Count(ends & Touching(ends).one) / 2};
  Effort effort = 0;
  return std::ranges::binary_search(
      ListExtensions(set & kLowFacet[6], 6, demand, extender, effort), set);
}

TEST(SlowExtender, ReachesLongPathsOfThe7CubeFromTheirBestFacet) {
  Extender extender(best_kernel());
  Random random(1);
  for (int seed = 0; seed < Seeds(10); ++seed) {
    const Options options = {.symmetry = false,
                             .threads = 1,
                             .seed = static_cast<std::uint64_t>(seed),
                             .at_least = 48};
    const std::vector<Vertex> symmetry = RandomSymmetry(7, random);
    Bits set = 0;
    for (const Vertex v : solve(Graph::cube(7), {Kind::kSnake}, options).path)
      set |= random.Chance(0.03) ? 0 : Only(symmetry[v]);
    std::multimap<int, std::pair<Bits, int>, std::greater<>> facets;
    for (int i = 0; i < 7; ++i) {
      for (const Bits copy : {set, Flip(set, i)})
        facets.emplace(Count(copy & kLowFacet[i]), std::pair(copy, i));
    }
    const bool reached = std::any_of(
        facets.begin(), facets.upper_bound(facets.begin()->first),
        [&](const auto& facet) {
          return IsReached(facet.second.first, facet.second.second, extender);
        });
    ASSERT_TRUE(reached) << "seed " << seed;
  }
}

// Only a base of dimension 6 has quarters that wait for their partners.
TEST(SlowExtender, ALowerLimitOnEndsLosesOnlySetsWithMore) {
  Extender extender(best_kernel());
  Effort effort = 0;
  const std::vector<std::uint32_t> parents = ListClasses(5, 14, extender);
  std::size_t found = 0;
  for (std::size_t i = 0; i < parents.size(); i += 3) {
    const std::vector<Bits> bases =
        ListExtensions(parents[i], 5, {27}, extender, effort);
    for (std::size_t j = 0; j < bases.size(); j += 200) {
      std::vector<Bits> loose =
          ListExtensions(bases[j], 6, {53, 18, 18, 0}, extender, effort);
      for (int ends = 16; ends >= 12; ends -= 2) {
        std::erase_if(loose, [&](Bits set) {
          return Count(set & ~Touching(set).two) > ends;
        });
        ASSERT_TRUE(ListExtensions(bases[j], 6, {53, ends, ends, 0}, extender,
                                   effort) == loose);
        found += loose.size();
      }
    }
  }
  EXPECT_GT(found, 100);
}

TEST(Quarters, KeepEverySmallOneThatHasAPartner) {
  constexpr int kSize = 53;
  constexpr int kEnds = 12;
  Extender extender(best_kernel());
  Pairing pairing(SubcubeKernelsFor(best_kernel()));
  Effort effort = 0;
  Quarters loose;
  Quarters tight;
  int compared = 0;
  const std::vector<Bits> bases = ListExtensions(
      ListClasses(5, 14, extender).at(0), 5, {27}, extender, effort);
  for (std::size_t i = 0; i < bases.size(); i += bases.size() / Seeds(30) + 1) {
    for (Job job = loose.List(bases[i], 6, {kSize, 32, 32, 0}, {}, pairing);
         job.Resume();)
      effort += job.effort();
    for (Job job =
             tight.List(bases[i], 6, {kSize, kEnds, kEnds, 0}, {}, pairing);
         job.Resume();)
      effort += job.effort();
    const auto count = [](const LayerList& list, int size, int least_ends,
                          int most_ends) {
      if (size < list.least_size() || size > list.most().size) return 0;
      return list.Between({size, least_ends, 0}, {size, most_ends, size})
          .size();
    };
    for (int size = 0; size < 16; ++size) {
      for (int ends = 0; ends <= kEnds; ++ends) {
        if (count(loose[1], kSize - Count(bases[i]) - size, 0, kEnds - ends) ==
            0)
          continue;
        ASSERT_EQ(count(tight[0], size, ends, ends),
                  count(loose[0], size, ends, ends));
        ++compared;
      }
    }
  }
  EXPECT_GT(compared, 0);
}

TEST(ParallelSubcubes, AgreeWithTheSearchOnAnyEnds) {
  Random random(1);
  for (int trial = 0; trial < Seeds(150); ++trial) {
    const Graph cube = Graph::cube(1 + trial % 6);
    const Problem problem = RandomCubeEnds(cube, random);
    const Result result = SolveWith(
        cube, problem, {.algorithm = kSubcubes, .threads = 1 + trial % 4});
    ASSERT_EQ(result.length,
              solve(cube, problem, {Algorithm::kBixdfbnb}).length)
        << "trial " << trial;
    ASSERT_EQ(result.upper_bound, result.length);
    ASSERT_EQ(result.proved_by, cube.dimension() < 4 ? "search" : "subcubes");
  }
}

TEST(SlowSubcubes, AreChosenForThe7Cube) {
  for (const auto& [problem, length] :
       {std::pair(Problem{Kind::kCoil}, 48),
        std::pair(Problem{Kind::kSnake}, 50),
        std::pair(Problem{Kind::kSnake, 9, 14}, 49)}) {
    const Result result = solve(Graph::cube(7), problem);
    EXPECT_EQ(result.length, length);
    EXPECT_EQ(result.proved_by, "subcubes");
  }
}

// Given the optimum, every run has the same halves to close.
TEST(SlowSubcubes, LoseNoWorkBetweenThreadsRanksAndRuns) {
  const Graph cube = Graph::cube(7);
  const Problem problem = {Kind::kCoil};
  Options options = {
      .algorithm = kSubcubes, .threads = 1, .start = solve(cube, problem).path};
  const std::int64_t whole = solve(cube, problem, options).expansions;
  EXPECT_EQ(SolveOnRanks(3, cube, problem, options)[0].expansions, whole);
  options.threads = 5;
  EXPECT_EQ(SolveWith(cube, problem, options).expansions, whole);

  const Scratch scratch;
  options.checkpoint = scratch / "run";
  options.expansion_limit = whole / 4;
  Result result;
  for (int run = 0; result.status != Status::kOptimal; ++run) {
    ASSERT_LT(run, 10);
    EXPECT_GE(result.upper_bound.value_or(50), 50);
    result = SolveOnRanks(1 + run % 3, cube, problem, options)[0];
  }
  // A facet that is half closed at a stop is begun again.
  EXPECT_GE(result.expansions, whole);
}

TEST(SlowSubcubes, LowerThe8CubesBoundAsTheyGo) {
  const Result result = solve(Graph::cube(8), {Kind::kCoil},
                              {.algorithm = kSubcubes, .at_least = 122});
  EXPECT_EQ(result.stop_reason, StopReason::kDecided);
  EXPECT_EQ(result.upper_bound, 120);
}

TEST(SlowSubcubes, EstimateTheirExpansions) {
  const Graph cube = Graph::cube(7);
  const Options options = {
      .algorithm = kSubcubes, .threads = 1, .time_limit = 60, .at_least = 50};
  const auto actual =
      static_cast<double>(solve(cube, {Kind::kCoil}, options).expansions);
  EXPECT_NEAR(estimate(cube, {Kind::kCoil}, options).expansions, actual,
              actual / 2);
}

TEST(Subcubes, RefuseWhatTheyCannotTake) {
  const auto refusal = [](const Graph& graph, Kind kind) {
    return ErrorOf([&] { solve(graph, {kind}, {kSubcubes}); });
  };
  EXPECT_THAT(refusal(Graph::cube(9), Kind::kSnake),
              HasSubstr("up to dimension 8"));
  EXPECT_THAT(refusal(Graph::cube(5), Kind::kPath),
              HasSubstr("only snakes or coils"));
  EXPECT_THAT(refusal(Graph::cube(5, {3}), Kind::kCoil),
              HasSubstr("blocked vertices"));
  EXPECT_THAT(refusal(Graph::grid(3, 3), Kind::kCoil), HasSubstr("only cubes"));
}

// Divides so many times over, and appends the sets of the last parts.
void ListInParts(Bits base, const Demand& demand, Pattern pattern, int depth,
                 std::vector<Bits>& sets, int& divisions) {
  Extender extender(best_kernel());
  std::vector<Bits> own;
  for (extender.Start(base, 6, demand, pattern); !extender.done();)
    extender.Next(own);
  const std::vector<Pattern> parts =
      depth > 0 ? extender.Divide(2 + depth) : std::vector<Pattern>();
  divisions += parts.empty() ? 0 : 1;
  if (parts.empty()) sets.insert(sets.end(), own.begin(), own.end());
  for (const Pattern part : parts)
    ListInParts(base, demand, part, depth - 1, sets, divisions);
}

TEST(SlowExtender, PartsHoldEverySetOnce) {
  Extender extender(best_kernel());
  Effort effort = 0;
  const std::vector<Bits> bases = ListExtensions(
      ListClasses(5, 14, extender).at(0), 5, {27}, extender, effort);
  const Demand demand = {51, 18, 18, 0};
  int divisions = 0;
  std::size_t found = 0;
  for (std::size_t i = 0; i < bases.size(); i += bases.size() / 6 + 1) {
    std::vector<Bits> sets;
    ListInParts(bases[i], demand, {}, 2, sets, divisions);
    std::ranges::sort(sets);
    ASSERT_TRUE(sets == ListExtensions(bases[i], 6, demand, extender, effort))
        << i;
    found += sets.size();
  }
  EXPECT_GT(divisions, 10);
  EXPECT_GT(found, 10);
}

}  // namespace
}  // namespace bix::subcubes
