// Options::without and Options::count_prunes.
#include <gmock/gmock.h>

#include "support/cases.h"
#include "support/ranks.h"

namespace bix {
namespace {

TEST(Without, AnyOneRuleTheOptimumStays) {
  const std::vector<std::string> rules = rule_names();
  for (int seed = 0; seed < Seeds(40) * std::ssize(rules); ++seed) {
    const int round = seed / static_cast<int>(rules.size());
    const Case c = std::array{RandomCase, RandomSymmetricCase, RandomQuestion,
                              RandomCubeCase}[round % 4](seed);
    const Options options = {.threads = 1,
                             .without = {rules[seed % rules.size()]}};
    ASSERT_TRUE(Proves(c, solve(c.graph, c.problem, options))) << seed;
  }
  EXPECT_THAT(
      ErrorOf([] { solve(Graph::cube(3), {}, {.without = {"pariti"}}); }),
      testing::AllOf(testing::HasSubstr("blocks, parity"),
                     testing::HasSubstr("pariti")));
}

struct Ablation {
  std::string rule;
  Graph graph;
  Problem problem;
  bool paper = false;
};

// With a target that no answer reaches, the order of the search cannot matter.
TEST(CountPrunes, NameEachRuleThatSavesExpansionsAndLeaveTheSearchAsItIs) {
  const Graph grid = Graph::grid(5, 6);
  for (const auto& [rule, graph, problem, paper] : std::vector<Ablation>{
           {"blocks", Graph::king(4, 5), {Kind::kSnake, 0, 19}},
           {"parity", grid, {Kind::kSnake, 0, 29}},
           {"degree", grid, {Kind::kSnake}},
           {"y_patterns", grid, {Kind::kSnake, 0, 29}, true},
           {"state_table", grid, {Kind::kSnake}},
           {"automorphisms", Graph::torus(5, 5), {Kind::kSnake, 0}},
           {"peeling", Graph::cube(6), {Kind::kCoil}},
           {"ordered_dimensions", Graph::cube(5), {Kind::kSnake}},
           {"windows", Graph::cube(6), {Kind::kCoil}}}) {
    SCOPED_TRACE(rule);
    Options options = {
        .algorithm = Algorithm::kBixdfbnb, .paper = paper, .threads = 1};
    options.at_least = *solve(graph, problem, options).length + 1;
    const Result plain = solve(graph, problem, options);
    EXPECT_THAT(plain.prunes, testing::IsEmpty());
    options.count_prunes = true;
    const Result counted = solve(graph, problem, options);
    EXPECT_EQ(counted.expansions, plain.expansions);
    EXPECT_GT(counted.prunes.at(rule), 0);
    options.without = {rule};
    const Result without = solve(graph, problem, options);
    EXPECT_GT(without.expansions, plain.expansions);
    EXPECT_FALSE(without.prunes.contains(rule));
  }
}

TEST(ParallelCountPrunes, AreExactAndAddUpOverThreadsAndRanks) {
  // The first step of a snake may go along any of the dimensions, and so on.
  EXPECT_EQ(solve(Graph::cube(2), {Kind::kSnake},
                  {.algorithm = Algorithm::kBixdfbnb, .count_prunes = true})
                .prunes.at("ordered_dimensions"),
            1);
  const Graph cube = Graph::cube(6);
  Options options = {.algorithm = Algorithm::kBixdfbnb,
                     .threads = 1,
                     .at_least = 27,
                     .count_prunes = true};
  const Result alone = solve(cube, {Kind::kCoil}, options);
  EXPECT_EQ(SolveOnRanks(3, cube, {Kind::kCoil}, options)[0].prunes,
            alone.prunes);
  options.threads = 4;
  EXPECT_EQ(SolveWith(cube, {Kind::kCoil}, options).prunes, alone.prunes);
}

TEST(ParallelPaper, UsesThreadsOnlyIfTheyAreGiven) {
  const Graph cube = Graph::cube(5);
  EXPECT_EQ(solve(cube, {Kind::kCoil}, {.paper = true}).threads, 1);
  const Result result =
      SolveWith(cube, {Kind::kCoil}, {.paper = true, .threads = 4});
  EXPECT_EQ(result.threads, 4);
  EXPECT_EQ(result.status, Status::kOptimal);
  EXPECT_EQ(result.length, 14);
}

}  // namespace
}  // namespace bix
