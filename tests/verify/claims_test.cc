#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "support/cases.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::Contains;
using testing::HasSubstr;

Verdict VerdictOn(const std::string& file, const Graph& graph,
                  const Problem& problem) {
  return verify_solution(graph, problem,
                         read_solutions({"result.json", file}, graph).at(0));
}

class StatedClaims : public testing::Test {
 protected:
  std::string FaultWith(const json& patch) const {
    json changed = result_;
    changed.merge_patch(patch);
    return VerdictOn(changed.dump(), graph_, problem_).fault;
  }

  const Graph graph_ = Graph::from_weighted_edges(
      4, {{0, 1, 25}, {1, 2, 35}, {2, 3, 40}}, 1, {"a", "b", "c", "d"});
  const Problem problem_ = {.from = 0, .budget = 1000};
  const json result_ = json::parse(to_json(graph_, solve(graph_, problem_)));
};

TEST_F(StatedClaims, EachFalseOneIsAFault) {
  EXPECT_EQ(FaultWith({{"weight", 10.0}}), "");
  EXPECT_THAT(FaultWith({{"weight", 999}}),
              HasSubstr("weight is 999, but it is 10"));
  EXPECT_THAT(FaultWith({{"weight", 9.99}}), HasSubstr("weight is 9.99"));
  EXPECT_THAT(FaultWith({{"cost", 3}}), HasSubstr("cost is 3"));
  EXPECT_THAT(FaultWith({{"length", 2}}), HasSubstr("length is 2"));
  EXPECT_THAT(FaultWith({{"problem", "snake"}}), HasSubstr("problem is snake"));
  for (const double bound : {-1.0, 9.0, 9.99})
    EXPECT_THAT(FaultWith({{"upper_bound", bound}, {"status", "feasible"}}),
                HasSubstr("upper bound"));
  EXPECT_EQ(FaultWith({{"upper_bound", 11}, {"status", "feasible"}}), "");
  EXPECT_THAT(FaultWith({{"upper_bound", 11}}), HasSubstr("status is optimal"));
  EXPECT_THAT(FaultWith({{"status", "infeasible"}}),
              HasSubstr("status is infeasible"));
  EXPECT_THAT(FaultWith({{"question", {{"problem", "cycle"}}}}),
              HasSubstr("problem is cycle"));
  EXPECT_THAT(FaultWith({{"question", {{"digest", "0"}}}}),
              HasSubstr("another graph"));
  EXPECT_THAT(FaultWith({{"question", {{"to", {"b"}}}}}),
              HasSubstr("file's own question"));
  EXPECT_THAT(FaultWith({{"question", {{"budget", 5}}}}),
              HasSubstr("file's own question"));
  EXPECT_THAT(FaultWith({{"question", {{"via", {"z"}}}}}),
              HasSubstr("no vertex"));
}

TEST_F(StatedClaims, WhatCannotBeCheckedIsNamed) {
  EXPECT_THAT(VerdictOn(result_.dump(), graph_, problem_).unchecked,
              testing::ElementsAre(HasSubstr("status (optimal)")));
  const Verdict looser = VerdictOn(result_.dump(), graph_, {});
  EXPECT_TRUE(looser.valid);
  EXPECT_THAT(looser.unchecked,
              Contains(HasSubstr("differs in: from, budget")));
  EXPECT_THAT(looser.unchecked, Contains(HasSubstr("cost")));
}

TEST_F(StatedClaims, TheGraphsDigestIsPinnedAndIgnoresTheOrderOfRows) {
  const Graph reordered = Graph::from_weighted_edges(
      4, {{3, 2, 25}, {2, 1, 35}, {1, 0, 40}}, 1, {"d", "c", "b", "a"});
  const json question =
      json::parse(to_json(reordered, solve(reordered, {})))["question"];
  EXPECT_EQ(question["digest"], result_["question"]["digest"]);
  // Stored results hold these.
  EXPECT_EQ(question["digest"], "1cf0a9b30b63b091");
  EXPECT_EQ(result_["question"]["links"], "397d4f2c8fe90a3d");
}

TEST(Claims, OfAPrintedResultAndOfPackedTransitionsAreChecked) {
  const Graph cube = Graph::cube(3);
  const auto fault = [&](const std::string& file) {
    return VerdictOn(file, cube, {Kind::kSnake}).fault;
  };
  EXPECT_EQ(fault(R"({"path": [0, 1, 3], "packed": "01"})"), "");
  EXPECT_THAT(fault(R"({"path": [0, 1, 3], "packed": "02"})"),
              HasSubstr("different walks"));
  EXPECT_THAT(fault("problem      path\npath         0 1 3\n"),
              HasSubstr("problem is path"));
  EXPECT_THAT(fault("problem      snake\nupper_bound  1\npath         0 1 3\n"),
              HasSubstr("upper bound"));
  EXPECT_THAT(
      fault("problem      snake\npath         0 1 3\ntransitions  0 2\n"),
      HasSubstr("different walks"));
}

TEST(Claims, OfEveryRealResultHold) {
  for (int seed = 0; seed < Seeds(600); ++seed) {
    const Case c = RandomQuestion(seed);
    if (!c.optimum) continue;
    const std::string file =
        to_json(c.graph, solve(c.graph, c.problem, {.threads = 1}));
    const Verdict verdict = VerdictOn(file, c.graph, c.problem);
    ASSERT_EQ(verdict.fault, "") << file;
    ASSERT_EQ(verdict.unchecked.size(), 1U) << file;
  }
}

}  // namespace
}  // namespace bix
