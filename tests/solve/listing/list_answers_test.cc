// Options::list.
#include <gmock/gmock.h>

#include <algorithm>

#include "support/files.h"
#include "support/lists.h"
#include "support/ranks.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(ParallelList, HasEveryAnswerThatReachesTheTarget) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(600) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Case c = AnyCaseToList(seed);
    const Weight least =
        c.optimum.value_or(0) - c.optimum.value_or(0) / 4 * (seed % 3 - 1);
    const AnswerSet expected = AnswersFrom(least, c.graph, c.problem);
    if (expected.size() > 400) continue;
    const Options options = {.threads = 1 + seed % 5 / 3,
                             .at_least = least,
                             .overwrite = true,
                             .list = scratch / "list"};
    const Result result = seed % 7 == 0
                              ? SolveOnRanks(2, c.graph, c.problem, options)[0]
                              : SolveWith(c.graph, c.problem, options);
    EXPECT_EQ(AnswersIn(options.list, c.graph, c.problem), expected);
    EXPECT_EQ(result.count, std::ssize(expected));
    EXPECT_TRUE(result.count_complete);
    EXPECT_TRUE(expected.empty() ? Brackets(c, result) : Proves(c, result));
  }
}

// Subcubes search only the least length, and reach the longer ones from there.
TEST(SlowList, IsTheSameBySubcubesAsByTheSearch) {
  const Scratch scratch;
  for (const auto& [dimension, kind, least] : {std::tuple(5, Kind::kSnake, 9),
                                               {5, Kind::kCoil, 8},
                                               {6, Kind::kSnake, 23},
                                               {6, Kind::kCoil, 21}}) {
    const Graph cube = Graph::cube(dimension);
    for (const Problem& problem :
         {Problem{kind}, Problem{.kind = kind, .prefix = {5, 4, 6, 14, 15}}}) {
      const auto listed = [&, least = least](Algorithm algorithm) {
        EXPECT_TRUE(solve(cube, problem,
                          {.algorithm = algorithm,
                           .at_least = least,
                           .overwrite = true,
                           .list = scratch / "list"})
                        .count_complete);
        return AnswersIn(scratch / "list", cube, problem);
      };
      const AnswerSet expected = listed(Algorithm::kBixdfbnb);
      EXPECT_GT(expected.size(), 3);
      EXPECT_EQ(listed(Algorithm::kSubcubes), expected);
    }
  }
}

class ListFileOfAGrid : public testing::Test {
 protected:
  Result List(Weight least, Options options = {.threads = 1}) {
    options.at_least = least;
    options.list = scratch_ / "list";
    return solve(grid_, problem_, options);
  }
  std::string Text() const { return Contents(scratch_ / "list"); }

  const Scratch scratch_;
  const Graph grid_ = Graph::grid(5, 5);
  const Problem problem_ = {Kind::kSnake};
};

TEST_F(ListFileOfAGrid, OnlyGrowsWhereverARunStops) {
  Options options = {.algorithm = Algorithm::kBixdfbnb,
                     .threads = 1,
                     .expansion_limit = 300,
                     .checkpoint = scratch_ / "saved"};
  int runs = 0;
  for (std::string before; !List(15, options).count_complete; ++runs) {
    ASSERT_TRUE(Text().starts_with(before));
    before = Text();
    // As a kill would leave it: past its checkpoint, and in the midst of a
    // line.
    options.checkpoint.clear();
    options.expansion_limit = 300 * runs + 500;
    List(15, options);
    options.checkpoint = scratch_ / "saved";
    options.expansion_limit = 300;
    before = Text();
    scratch_.Write("list", before + "{\"path\": [1,");
  }
  EXPECT_GT(runs, 2);
  EXPECT_EQ(AnswersIn(scratch_ / "list", grid_, problem_),
            AnswersFrom(15, grid_, problem_));
}

TEST_F(ListFileOfAGrid, KeepsShorterLinesAndALastOneWithoutItsNewline) {
  const std::int64_t longest = *List(16).count;
  EXPECT_GT(List(15).count, longest);
  const std::string whole = Text();
  scratch_.Write("list", whole.substr(0, whole.size() - 1));
  EXPECT_EQ(List(16).count, longest);
  EXPECT_EQ(Text(), whole);
}

TEST_F(ListFileOfAGrid, IsLeftAloneIfItHoldsAnythingElse) {
  for (const std::string text :
       {"notes", "notes\n", "{\"path\": [0,6]}\n", "{\"path\": [1,0]}\n",
        "{\"path\": [0,1]}\r"}) {
    scratch_.Write("list", text);
    EXPECT_THAT(ErrorOf([&] { List(16); }),
                HasSubstr("line 1 is not of a list"));
    EXPECT_EQ(Text(), text);
  }
  EXPECT_TRUE(List(16, {.overwrite = true}).count_complete);
}

TEST(SlowList, CollectsFromLocalSearchInABigCubeAndIsAPopulation) {
  const Scratch scratch;
  const Graph cube = Graph::cube(9);
  for (const Problem& problem :
       {Problem{Kind::kSnake}, Problem{Kind::kSnake, 77}}) {
    const Result result = solve(cube, problem,
                                {.threads = 1,
                                 .step_limit = 20'000'000,
                                 .at_least = 170,
                                 .overwrite = true,
                                 .list = scratch / "list"});
    EXPECT_GT(result.count, 20);
    EXPECT_FALSE(result.count_complete);
    EXPECT_EQ(result.status, Status::kFeasible);
    EXPECT_EQ(result.count,
              std::ssize(AnswersIn(scratch / "list", cube, problem)));
  }
  const Graph larger = Graph::cube(10);
  const auto population = population_to_start_from(
      larger, read_solutions(Source::from_file(scratch / "list"), larger));
  EXPECT_GT(population.size(), 20);
  EXPECT_GE(
      solve(larger, {Kind::kSnake}, {.time_limit = 0, .population = population})
          .length,
      170);
}

TEST(List, TakesThePlaceOfAllWhereNoProofCanEnd) {
  const Scratch scratch;
  EXPECT_THAT(ErrorOf([&] {
                solve(Graph::cube(9), {Kind::kCoil}, {.all = scratch / "all"});
              }),
              HasSubstr("--list"));
  EXPECT_THAT(ErrorOf([&] {
                solve(Graph::cube(4), {Kind::kCoil},
                      {.list = scratch / "list"});
              }),
              HasSubstr("needs --at-least"));
}

}  // namespace
}  // namespace bix
