// Every algorithm, policy, rule and variant against brute force.
#include <gmock/gmock.h>

#include "support/cases.h"

namespace bix {
namespace {

using testing::HasSubstr;

std::vector<Options> EveryAlgorithm() {
  std::vector<Options> all;
  for (const Algorithm algorithm : {Algorithm::kAuto, Algorithm::kXdfbnb,
                                    Algorithm::kAstar, Algorithm::kXmm}) {
    all.push_back({.algorithm = algorithm});
  }
  for (const Policy policy : {Policy::kSimultaneous, Policy::kAlternating,
                              Policy::kGreedy, Policy::kFewest}) {
    all.push_back({.algorithm = Algorithm::kBixdfbnb, .policy = policy});
    all.push_back({.algorithm = Algorithm::kBixdfbnb,
                   .policy = policy,
                   .front_to_end = true});
  }
  for (Options options : std::vector(all)) {
    options.paper = true;
    all.push_back(options);
    options.paper = options.symmetry = false;
    all.push_back(options);
  }
  return all;
}

bool Takes(const Options& options, const Case& c) {
  const Problem& problem = c.problem;
  const bool free_end =
      !is_cyclic(problem.kind) && !(problem.from && problem.to);
  const bool conflicts = std::ranges::any_of(
      problem.conflicts, [](Conflict c) { return c.earlier != c.later; });
  return options.algorithm == Algorithm::kXmm
             ? !free_end && !conflicts && !c.graph.directed()
             : !(options.front_to_end && free_end);
}

void ExpectEveryAlgorithmProves(const Case& c, int threads) {
  int index = 0;
  for (Options options : EveryAlgorithm()) {
    SCOPED_TRACE(testing::Message() << "algorithm " << index++);
    options.threads = threads;
    if (Takes(options, c)) {
      ASSERT_TRUE(Proves(c, SolveWith(c.graph, c.problem, options)));
    } else {
      ASSERT_THAT(ErrorOf([&] { solve(c.graph, c.problem, options); }),
                  HasSubstr("bixdfbnb"));
    }
  }
}

// Each bit of `switches` turns one rule on.
void SetRules(std::uint64_t switches, Rules& rules) {
  for (bool* rule :
       {&rules.blocks, &rules.parity, &rules.degree, &rules.y_patterns,
        &rules.bitboards, &rules.peeling, &rules.state_table,
        &rules.one_cube_root, &rules.coil_prefix, &rules.ordered_dimensions,
        &rules.tightest_first, &rules.bit_sets, &rules.automorphisms}) {
    *rule = (switches & 1) != 0;
    switches >>= 1;
  }
  rules.window =
      (switches & 1) != 0 ? 3 + static_cast<int>(switches >> 1 & 3) : 0;
}

// With none, with all, with each alone and each left out, and with random sets.
void ExpectEveryRuleProves(const Case& c, int threads, Random random) {
  // Sets of bits are used only with blocks, and without Y patterns.
  const auto with_bit_sets = [&] {
    return (random.Bits() | 1 | 1 << 11) & ~8ULL;
  };
  std::vector<std::uint64_t> sets = {
      0, ~0ULL, random.Bits(), random.Bits(), with_bit_sets(), with_bit_sets()};
  for (int rule = 0; rule < 14; ++rule)
    sets.insert(sets.end(), {1ULL << rule, ~(1ULL << rule)});
  for (const std::uint64_t switches : sets) {
    const Options options = {.algorithm = Algorithm::kBixdfbnb,
                             .policy = static_cast<Policy>(random.Below(4)),
                             .threads = threads};
    const auto adjust = [&](Plan& plan) { SetRules(switches, plan.rules); };
    ASSERT_TRUE(Proves(c, SolveWith(c.graph, c.problem, options, adjust)))
        << "rules " << switches;
  }
}

class ParallelSearch : public testing::TestWithParam<int> {
 protected:
  // Starting threads takes far longer than these searches do.
  static void ForEachSeed(int count, const std::function<void(int)>& check) {
    const int threads = GetParam();
    for (int i = 0; i < Seeds(threads == 1 ? count : count / (10 + threads)) &&
                    !HasFailure();
         ++i) {
      const int seed = threads * 100'000 + i;
      SCOPED_TRACE(testing::Message() << "seed " << seed);
      check(seed);
    }
  }
};
INSTANTIATE_TEST_SUITE_P(Threads, ParallelSearch, testing::Values(1, 2, 16),
                         testing::PrintToStringParamName());

TEST_P(ParallelSearch, EveryAlgorithmOnGraphs) {
  ForEachSeed(2400, [](int seed) {
    ExpectEveryAlgorithmProves(RandomCase(seed), GetParam());
  });
}

TEST_P(ParallelSearch, EveryAlgorithmOnCubes) {
  ForEachSeed(320, [](int seed) {
    ExpectEveryAlgorithmProves(RandomCubeCase(seed), GetParam());
  });
}

TEST_P(ParallelSearch, EveryRuleOnGraphs) {
  ForEachSeed(2400, [](int seed) {
    ExpectEveryRuleProves(RandomCase(seed), GetParam(), Random(seed));
  });
}

TEST_P(ParallelSearch, EveryRuleOnSymmetricGraphs) {
  ForEachSeed(1600, [](int seed) {
    ExpectEveryRuleProves(RandomSymmetricCase(seed), GetParam(), Random(seed));
  });
}

TEST_P(ParallelSearch, EveryRuleOnCubes) {
  ForEachSeed(400, [](int seed) {
    ExpectEveryRuleProves(RandomCubeCase(seed), GetParam(), Random(seed));
  });
}

TEST_P(ParallelSearch, StoppedAnywhereItBracketsTheOptimum) {
  ForEachSeed(800, [](int seed) {
    const Case c = seed % 4 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    const std::vector<Options> all = EveryAlgorithm();
    Options options = all[Random(seed).Below(std::ssize(all))];
    options.threads = GetParam();
    if (!Takes(options, c)) options = {.threads = GetParam()};
    for (std::int64_t limit = 0;; limit += 1 + limit / 8) {
      options.expansion_limit = limit;
      const Result result = SolveWith(c.graph, c.problem, options);
      ASSERT_TRUE(Brackets(c, result)) << "limit " << limit;
      ASSERT_LE(result.expansions, limit);
      if (result.stop_reason == StopReason::kFinished) break;
      ASSERT_EQ(result.stop_reason, StopReason::kExpansionLimit);
    }
  });
}

// A state's key has a bit for each vertex, up to a limit. Spreading a small
// graph over the top of a larger range puts its vertices on both sides of each
// width.
TEST(Search, SizesOnBothSidesOfEachWidth) {
  for (const Vertex size : {31, 33, 63, 64, 65, 127, 128, 129, 255, 256, 257,
                            511, 512, 513, 4095, 4096, 4097}) {
    for (int seed = 0; seed < Seeds(60); ++seed) {
      const Case small = RandomCase(size * 100 + seed);
      const auto moved = [&](Vertex v) {
        return v % 2 == 0 ? v : size - 1 - v / 2;
      };
      if (size < 2 * small.graph.vertex_count()) continue;
      std::vector<Edge> edges;
      for (Vertex u = 0; u < small.graph.vertex_count(); ++u) {
        for (const Vertex v : small.graph.neighbors(u))
          edges.push_back({moved(u), moved(v)});
      }
      const Case c(Graph::from_edges(size, edges), {small.problem.kind});
      ASSERT_TRUE(Proves(c, SolveWith(c.graph, c.problem,
                                      {.algorithm = Algorithm::kBixdfbnb})))
          << size;
    }
  }
}

TEST(Search, SpecialEnds) {
  const Graph graph =
      Graph::from_edges(6, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}});
  EXPECT_EQ(solve(graph, {Kind::kPath, 0, 4}).status, Status::kInfeasible);
  EXPECT_THAT(solve(graph, {Kind::kPath, 2, 2}).path, testing::ElementsAre(2));
  EXPECT_EQ(solve(graph, {Kind::kPath, 0, 1}).length, 3);
  EXPECT_EQ(solve(graph, {Kind::kSnake, 0, 1}).length, 1);
  EXPECT_EQ(solve(graph, {Kind::kCycle, 4}).status, Status::kInfeasible);
  EXPECT_EQ(solve(Graph(), {Kind::kPath}).status, Status::kInfeasible);
}

TEST(Search, RefusesBadProblemsAndOptions) {
  const Graph grid = Graph::grid(2, 2, {3});
  EXPECT_THAT(ErrorOf([&] {
                solve(grid, {Kind::kPath, 9});
              }),
              HasSubstr("no vertex 9"));
  EXPECT_THAT(ErrorOf([&] {
                solve(grid, {Kind::kPath, 0, 3});
              }),
              HasSubstr("3 is blocked"));
  EXPECT_THAT(ErrorOf([&] {
                solve(grid, {Kind::kCycle, 0, 1});
              }),
              HasSubstr("no last vertex"));
  EXPECT_THAT(ErrorOf([&] { solve(grid, {}, {.threads = -1}); }),
              HasSubstr("threads"));
  EXPECT_THAT(ErrorOf([&] { solve(grid, {}, {.time_limit = std::nan("")}); }),
              HasSubstr("time limit"));
  EXPECT_THAT(ErrorOf([&] {
                solve(grid, {}, {.start = {1, 2}});
              }),
              HasSubstr("step 1 (1 to 2)"));
}

TEST(Search, AFullStateTableCostsOnlyTime) {
  const Graph grid = Graph::grid(8, 8);
  Options options = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
  const Result roomy = solve(grid, {Kind::kSnake}, options);
  options.memory_mib = 1;
  const Result tight = solve(grid, {Kind::kSnake}, options);
  EXPECT_EQ(tight.length, roomy.length);
  EXPECT_GT(tight.expansions, roomy.expansions);
}

// Between these corners only parity rules out a path through all 16 cells.
TEST(Search, AsPublishedItGetsNoHelpFromParity) {
  const Graph grid = Graph::grid(4, 4);
  const Problem corners = {Kind::kPath, 0, 15};
  EXPECT_EQ(solve(grid, corners, {.time_limit = 0}).upper_bound, 14);
  Options published = {.paper = true};
  const Result result = solve(grid, corners, published);
  EXPECT_GT(result.expansions, result.expansions_to_find);
  published.time_limit = 0;
  EXPECT_EQ(solve(grid, corners, published).upper_bound, 15);
}

// These change only when the search does. Update them if that was meant.
TEST(Search, OneThreadExpandsAPinnedNumberOfNodes) {
  const Options options = {.algorithm = Algorithm::kBixdfbnb, .threads = 1};
  EXPECT_EQ(solve(Graph::cube(6), {Kind::kCoil}, options).expansions, 596);
  EXPECT_EQ(solve(Graph::cube(6), {Kind::kSnake}, options).expansions, 3636);
  EXPECT_EQ(solve(Graph::cube(6), {Kind::kCoil}, {.paper = true}).expansions,
            7040);
  EXPECT_EQ(solve(random_maze(13, 13, 1, 1), {Kind::kPath, 0, 168}, options)
                .expansions,
            88);
  // It takes turns between branches.
  EXPECT_EQ(
      solve(Graph::cube(7), {Kind::kSnake},
            {.algorithm = Algorithm::kBixdfbnb, .threads = 1, .at_least = 50})
          .expansions,
      3'466'621);
}

TEST(ExhaustiveSearch, The7CubeIsProved) {
  for (const auto& [kind, length] :
       {std::pair(Kind::kCoil, 48), std::pair(Kind::kSnake, 50)}) {
    // With no help from local search, so that the search has to find it too.
    const Result result = solve(Graph::cube(7), {kind}, {Algorithm::kBixdfbnb});
    EXPECT_EQ(result.status, Status::kOptimal);
    EXPECT_EQ(result.length, length);
  }
}

}  // namespace
}  // namespace bix
