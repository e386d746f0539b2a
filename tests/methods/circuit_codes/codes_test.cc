#include <gmock/gmock.h>

#include <bit>
#include <map>
#include <set>

#include "planned_solve.h"
#include "search/bounds/packing.h"
#include "search/dfs/searcher.h"
#include "solve/choose_rules.h"
#include "support/brute_force.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix::circuit_codes {
namespace {

using testing::HasSubstr;
using Walk = std::vector<Vertex>;

// The definitions, word for word.
bool IsCode(const Walk& walk, const Problem& problem) {
  const auto size = static_cast<int>(walk.size());
  for (int i = 0; i < size; ++i) {
    for (int j = i; j < size; ++j) {
      const int steps =
          is_cyclic(problem.kind) ? std::min(j - i, size - j + i) : j - i;
      if (std::popcount<unsigned>(walk[i] ^ walk[j]) <
          std::min(steps, problem.spread))
        return false;
    }
    if (problem.symmetric &&
        (walk[i] ^ walk[(i + size / 2) % size]) != (walk[0] ^ walk[size / 2]))
      return false;
  }
  return true;
}

std::vector<Problem> CodeProblems() {
  std::vector<Problem> problems = {{.kind = Kind::kCoil, .symmetric = true}};
  for (const int spread : {3, 4, 6}) {
    problems.insert(
        problems.end(),
        {{.kind = Kind::kSnake, .spread = spread},
         {.kind = Kind::kCoil, .spread = spread},
         {.kind = Kind::kCoil, .spread = spread, .symmetric = true}});
  }
  return problems;
}

// Of every length, up to symmetry.
std::set<Walk> AllThatTheSearchReaches(const Graph& cube,
                                       const Problem& problem, Rules rules,
                                       Mover mover) {
  const Instance instance(cube, problem);
  rules = Applicable(rules, instance, instance.traits());
  const Roots roots(instance, rules);
  std::set<Walk> reached;
  Incumbent sink(instance, 0, [&](const Route& found) {
    reached.insert(standard_form(cube, problem, found.path));
  });
  const auto searcher = MakeSearcher({instance, rules, roots, mover}, sink);
  searcher->Load(AllRoots(roots, kUnbounded));
  searcher->Run(kUnbounded, kUnbounded);
  return reached;
}

TEST(SlowCodes, EveryRuleReachesWhatBruteForceDoes) {
  for (const int dimension : {1, 2, 3, 4, 5}) {
    const Graph cube = Graph::cube(dimension);
    std::map<Kind, std::set<Walk>> plain;
    for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
      ForEachAnswer(cube, {kind, 0}, [&](const Walk& walk, Weight length) {
        if (length > 0 && walk[1] == 1)
          plain[kind].insert(standard_form(cube, {kind}, walk));
      });
    }
    for (const Problem& problem : CodeProblems()) {
      std::set<Walk> expected;
      for (const Walk& walk : plain[problem.kind]) {
        ASSERT_EQ(verify(cube, problem, walk).valid, IsCode(walk, problem));
        if (!IsCode(walk, problem)) continue;
        expected.insert(walk);
        ASSERT_TRUE(problem.spread == 2 ||
                    std::ssize(walk) <=
                        MostVerticesWithSpread(dimension, problem.spread));
      }
      for (int variant = 0; variant < 30; ++variant) {
        const Rules rules = {.one_cube_root = variant != 0,
                             .ordered_dimensions = variant % 7 != 0,
                             .window = variant % 6 == 0 ? 0 : 2 + variant % 6};
        ASSERT_EQ(AllThatTheSearchReaches(cube, problem, rules,
                                          static_cast<Mover>(variant % 5)),
                  expected)
            << "dimension " << dimension << ", spread " << problem.spread
            << ", variant " << variant;
      }
    }
  }
}

// Here windows have several shapes, and brute force would take too long.
TEST(Codes, WindowsLoseNothingInLargerCubes) {
  for (const auto& [dimension, spread] :
       {std::pair(6, 3), {7, 4}, {8, 5}, {10, 7}}) {
    const Graph cube = Graph::cube(dimension);
    for (const Problem& problem :
         {Problem{.kind = Kind::kSnake, .spread = spread},
          {.kind = Kind::kCoil, .spread = spread},
          {.kind = Kind::kCoil, .spread = spread, .symmetric = true}}) {
      const std::set<Walk> plain =
          AllThatTheSearchReaches(cube, problem, {}, Mover::kForwardHead);
      for (const Walk& walk : plain) {
        ASSERT_TRUE(IsCode(walk, problem));
        ASSERT_LE(std::ssize(walk), MostVerticesWithSpread(dimension, spread));
      }
      EXPECT_EQ(AllThatTheSearchReaches(cube, problem, {.window = spread + 3},
                                        Mover::kFewest),
                plain)
          << dimension;
    }
  }
}

TEST(ParallelCodes, FixedEndsAgreeWithBruteForceWhereverItStops) {
  const Scratch scratch;
  const std::vector<Problem> problems = CodeProblems();
  for (int seed = 0; seed < Seeds(90) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    Problem problem = problems[seed % problems.size()];
    const Graph cube = Graph::cube(seed % 15 == 1 ? 5 : 2 + random.Below(3));
    if (random.Chance(0.7) || cube.dimension() == 5)
      problem.from = random.Below(cube.vertex_count());
    if (random.Chance(0.7) && problem.kind == Kind::kSnake)
      problem.to = random.Below(cube.vertex_count());
    Case c(cube, problem);
    c.optimum.reset();
    ForEachAnswer(cube, problem, [&](const Walk& walk, Weight length) {
      if (length > c.optimum && IsCode(walk, problem)) c.optimum = length;
    });
    Options options = {.algorithm = Algorithm::kBixdfbnb,
                       .policy = static_cast<Policy>(seed % 4),
                       .symmetry = seed % 3 > 0,
                       .threads = 1 + seed % 2};
    ASSERT_TRUE(Proves(c, SolveWith(cube, problem, {.threads = 2})));
    for (const Weight target : TargetsAround(c, Random(seed))) {
      options.at_least = target;
      for (const Result& result : SolveOnRanks(2, cube, problem, options))
        ASSERT_TRUE(Decides(c, target, result));
    }
    options.at_least.reset();
    options.checkpoint = scratch / std::to_string(seed);
    Result result;
    for (options.expansion_limit = 1;
         result.stop_reason != StopReason::kFinished;
         *options.expansion_limit *= 3)
      ASSERT_TRUE(Brackets(c, result = SolveWith(cube, problem, options)));
  }
}

TEST(Codes, PublishedOptimaAreProved) {
  const auto proved = [](int dimension, const Problem& problem) {
    const Result result = solve(Graph::cube(dimension), problem);
    return result.status == Status::kOptimal ? result.length : std::nullopt;
  };
  EXPECT_EQ(proved(7, {.kind = Kind::kSnake, .spread = 3}), 21);
  EXPECT_EQ(proved(9, {.kind = Kind::kCoil, .spread = 5}), 24);
  EXPECT_EQ(proved(6, {.kind = Kind::kCoil, .symmetric = true}), 26);
  EXPECT_EQ(proved(7, {.kind = Kind::kCoil, .symmetric = true}), 46);
}

// In the 10-cube, each with a length that a short run must reach.
std::vector<std::pair<Problem, int>> LongCodes() {
  return {{{.kind = Kind::kCoil, .spread = 3}, 70},
          {{.kind = Kind::kSnake, .spread = 3}, 70},
          {{.kind = Kind::kCoil, .spread = 3, .symmetric = true}, 60},
          {{.kind = Kind::kCoil, .symmetric = true}, 300}};
}

// On one thread, since the length that several reach is a matter of luck.
TEST(Codes, LongOnesAreFound) {
  for (const auto& [problem, least] : LongCodes()) {
    const Result result = solve(Graph::cube(10), problem,
                                {.threads = 1, .step_limit = 6'000'000});
    EXPECT_TRUE(IsCode(result.path, problem));
    EXPECT_GE(result.length, least);
  }
}

TEST(ParallelCodes, LongOnesAreSharedAndResumed) {
  const Graph cube = Graph::cube(10);
  for (const auto& [problem, least] : LongCodes()) {
    const Scratch scratch;
    const Options options = {.step_limit = 1'000'000,
                             .checkpoint = scratch / "run"};
    const std::vector<Result> ranks = SolveOnRanks(2, cube, problem, options);
    EXPECT_EQ(ranks[0].length, ranks[1].length);
    const Result result = SolveWith(cube, problem, options);
    EXPECT_TRUE(result.resumed && IsCode(result.path, problem));
    EXPECT_GE(result.length, ranks[0].length);
  }
}

TEST(Codes, WhatMakesNoSenseIsRefusedByName) {
  const Scratch scratch;
  const auto error = [](const Graph& graph, const Problem& problem,
                        const Options& options = {}) {
    return ErrorOf([&] { solve(graph, problem, options); });
  };
  const Graph cube = Graph::cube(4);
  const Problem code = {.kind = Kind::kCoil, .spread = 3};
  EXPECT_THAT(error(cube, {.kind = Kind::kCoil, .spread = 1}),
              HasSubstr("--spread must be from 2"));
  EXPECT_THAT(error(cube, {.kind = Kind::kCycle, .spread = 3}),
              HasSubstr("--spread is for snakes and coils"));
  EXPECT_THAT(error(Graph::grid(3, 3), code), HasSubstr("whole cube"));
  EXPECT_THAT(error(cube, {.kind = Kind::kSnake, .symmetric = true}),
              HasSubstr("--symmetric is for coils"));
  EXPECT_THAT(error(cube, code, {.algorithm = Algorithm::kSubcubes}),
              HasSubstr("does not take --spread"));
  solve(cube, code, {.checkpoint = scratch / "c"});
  EXPECT_THAT(error(cube, {Kind::kCoil}, {.checkpoint = scratch / "c"}),
              HasSubstr("spread"));
}

}  // namespace
}  // namespace bix::circuit_codes
