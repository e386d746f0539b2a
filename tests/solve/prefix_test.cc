// Problem::prefix in a whole solve. scopes_test.cc holds each rule against one.
#include <gmock/gmock.h>

#include "support/brute_force.h"
#include "support/files.h"
#include "support/lists.h"

namespace bix {
namespace {

using testing::HasSubstr;

// The start of a random answer, or all of it.
std::vector<Vertex> RandomPrefix(const Graph& graph, const Problem& problem,
                                 Random& random) {
  std::vector<Vertex> chosen;
  int seen = 0;
  ForEachAnswer(graph, problem, [&](const std::vector<Vertex>& path, Weight) {
    if (random.Below(++seen) == 0) chosen = path;
  });
  if (!chosen.empty()) chosen.resize(1 + random.Below(std::ssize(chosen)));
  return chosen;
}

TEST(ParallelPrefix, GivesTheOptimumAndTheListOfBruteForce) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(600) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Case c = std::array{RandomCase, RandomSymmetricCase,
                        RandomCubeCase}[seed % 3](seed);
    c.problem.prefix = RandomPrefix(c.graph, c.problem, random);
    c.problem.two_cycles = true;
    const AnswerSet all = AnswersFrom(0, c.graph, c.problem);
    c.optimum.reset();
    for (const auto& [path, edges] : all)
      c.optimum = std::max(
          c.optimum, std::optional(verify(c.graph, c.problem, path).weight));
    const Options options = {.paper = seed % 7 == 0,
                             .threads = 1 + seed % 2,
                             .all = scratch / "all",
                             .overwrite = true};
    EXPECT_TRUE(Proves(c, SolveWith(c.graph, c.problem, options)));
    EXPECT_EQ(AnswersIn(options.all, c.graph, c.problem),
              AnswersFrom(c.optimum.value_or(0), c.graph, c.problem));
  }
}

// The prefix's own root, the whole cube's windows, and subcubes.
TEST(SlowPrefix, HasOneOptimumInTheSixCubeByEachWay) {
  const Graph cube = Graph::cube(6);
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    Problem problem = {.kind = seed % 2 == 0 ? Kind::kSnake : Kind::kCoil,
                       .prefix = {random.Below(64)}};
    for (int tries = 0;
         tries < 100 && std::ssize(problem.prefix) < 2 + seed % 7; ++tries) {
      problem.prefix.push_back(problem.prefix.back() ^ 1 << random.Below(6));
      if (!verify(cube, {Kind::kSnake}, problem.prefix).valid)
        problem.prefix.pop_back();
    }
    const Result plain = solve(cube, problem,
                               {.algorithm = Algorithm::kBixdfbnb,
                                .threads = 1,
                                .without = {"one_cube_root"}});
    for (const Algorithm algorithm :
         {Algorithm::kBixdfbnb, Algorithm::kSubcubes}) {
      const Result result =
          solve(cube, problem, {.algorithm = algorithm, .threads = 1});
      EXPECT_EQ(result.status, plain.status) << seed;
      EXPECT_EQ(result.length, plain.length) << seed;
    }
  }
}

TEST(SlowPrefix, IsGraftedOntoLongAnswersInABigCube) {
  // No crystal takes ten dimensions in a row.
  std::vector<Vertex> prefix = {0};
  for (int i = 0; i < 16; ++i) prefix.push_back(prefix.back() ^ 1 << i % 10);
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    EXPECT_GT(solve(Graph::cube(10), {.kind = kind, .prefix = prefix},
                    {.threads = 1, .step_limit = 40'000'000})
                  .length,
              300);
  }
}

TEST(Prefix, IsPartOfTheQuestion) {
  const Scratch scratch;
  const Graph cube = Graph::cube(4);
  const Problem problem = {.kind = Kind::kSnake, .prefix = {0, 1, 3}};
  const Options options = {.checkpoint = scratch / "saved"};
  EXPECT_THAT(to_json(cube, solve(cube, problem, options)),
              HasSubstr("\"prefix\": [0,1,3]"));
  for (const std::vector<Vertex>& other : {std::vector<Vertex>{0}, {0, 2, 3}}) {
    EXPECT_THAT(ErrorOf([&] {
                  solve(cube, {.kind = Kind::kSnake, .prefix = other}, options);
                }),
                HasSubstr("another problem"));
  }
  EXPECT_THAT(verify(cube, problem, std::vector{0, 1, 5}).fault,
              HasSubstr("step 2: the prefix has 3"));
  EXPECT_THAT(verify(cube, problem, std::vector{0, 1}).fault,
              HasSubstr("shorter"));
}

TEST(Prefix, IsRefusedByName) {
  const Scratch scratch;
  const auto error = [](Problem problem, const std::vector<Vertex>& prefix,
                        const Options& options = {}) {
    problem.prefix = prefix;
    return ErrorOf([&] { solve(Graph::cube(4), problem, options); });
  };
  EXPECT_THAT(error({Kind::kSnake}, {0, 1, 3, 2}),
              HasSubstr("the prefix is not valid: step 3"));
  EXPECT_THAT(error({Kind::kSnake}, {0, 99}), HasSubstr("no vertex 99"));
  EXPECT_THAT(error({Kind::kSnake, 1}, {0, 1}), HasSubstr("--from"));
  EXPECT_THAT(error({Kind::kTrail}, {0, 1}), HasSubstr("trails"));
  EXPECT_THAT(error({Kind::kCoil}, {0, 1}, {.ledger = scratch / "ledger"}),
              HasSubstr("--prefix"));
}

}  // namespace
}  // namespace bix
