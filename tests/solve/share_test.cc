// Options::part.
#include <gmock/gmock.h>

#include <map>

#include "methods/subcubes/share.h"
#include "support/files.h"
#include "support/lists.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(ParallelShares, TogetherProveAndListWhatBruteForceDoes) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Case c = AnyCaseToList(seed);
    const int count = 1 + seed % 3;
    const AnswerSet expected =
        AnswersFrom(c.optimum.value_or(0), c.graph, c.problem);
    std::optional<Weight> best;
    std::optional<Weight> bound;
    AnswerSet listed;
    for (int index = 1; index <= count; ++index) {
      Options options = {
          .algorithm = seed % 2 == 0 ? Algorithm::kAuto : Algorithm::kBixdfbnb,
          .threads = 1 + index % 2,
          .seed = 0U + index,
          .part = WorkShare{index, count}};
      const Result result = SolveWith(c.graph, c.problem, options);
      EXPECT_EQ(result.status,
                result.length ? Status::kFeasible : Status::kUnknown);
      EXPECT_GE(result.upper_bound, c.optimum);
      EXPECT_TRUE(result.part->complete);
      best = std::max(best, ValueOf(result));
      bound = std::max(bound, result.part->upper_bound);
      if (expected.size() > 200) continue;
      options.at_least = c.optimum.value_or(0);
      options.list = scratch / "list";
      options.overwrite = true;
      EXPECT_FALSE(SolveWith(c.graph, c.problem, options).count_complete);
      listed.merge(AnswersIn(options.list, c.graph, c.problem));
    }
    EXPECT_EQ(best, c.optimum);
    EXPECT_EQ(bound, c.optimum);
    EXPECT_TRUE(expected.size() > 200 || listed == expected);
  }
}

// These trees reach far below the fringe that is dealt out.
TEST(SlowShares, DivideADeepSearchAndLoseNoAnswer) {
  const Scratch scratch;
  for (const auto& [graph, least] :
       {std::pair(Graph::cube(6), 24), {Graph::grid(6, 7), 27}}) {
    Options options = {.algorithm = Algorithm::kBixdfbnb,
                       .threads = 1,
                       .at_least = least,
                       .overwrite = true,
                       .list = scratch / "list"};
    const Result whole = solve(graph, {Kind::kSnake}, options);
    const AnswerSet expected = AnswersIn(options.list, graph, {Kind::kSnake});
    AnswerSet listed;
    for (int index = 1; index <= 4; ++index) {
      options.part = {index, 4};
      EXPECT_LT(solve(graph, {Kind::kSnake}, options).expansions,
                whole.expansions / 2);
      listed.merge(AnswersIn(options.list, graph, {Kind::kSnake}));
    }
    EXPECT_THAT(expected, testing::Not(testing::IsEmpty()));
    EXPECT_EQ(listed, expected);
  }
}

TEST(Shares, EachHalfOfAClassIsInExactlyOne) {
  const Graph cube = Graph::cube(8);
  const subcubes::Level level(Instance(cube, {Kind::kCoil}), 40);
  Random random(1);
  int cut = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const auto some = [&] {
      return static_cast<std::uint32_t>(random.Bits() & random.Bits());
    };
    const subcubes::Part whole = {40, some(), some(), some()};
    const int count = 1 + random.Below(256);
    const std::uint64_t facet = random.Bits();
    int holders = 0;
    for (int index = 1; index <= count; ++index) {
      const auto pattern = PatternInShare(level, whole, {index, count});
      holders += pattern && (facet & pattern->places) == pattern->present;
      cut += pattern && pattern->places != 0;
    }
    EXPECT_EQ(holders, 1);
  }
  EXPECT_GT(cut, 0);
}

class LedgersOfShares : public testing::Test {
 protected:
  std::filesystem::path Share(Kind kind, WorkShare share,
                              Options options = {}) {
    options.part = share;
    options.ledger = scratch_ / std::to_string(made_++);
    solve(cube_, {kind}, options);
    return options.ledger;
  }
  static std::string Fault(const std::vector<std::filesystem::path>& ledgers) {
    return audit_parts(ledgers, {.sample = {}}).fault;
  }

  const Scratch scratch_;
  const Graph cube_ = Graph::cube(6);
  int made_ = 0;
};

// The audit of the sum checks every family's halves and hash.
TEST_F(LedgersOfShares, AddUpToAWholeProof) {
  for (const auto& [kind, target] :
       {std::pair<Kind, std::optional<Weight>>(Kind::kSnake, {}),
        {Kind::kSnake, 27},
        {Kind::kCoil, {}},
        {Kind::kCoil, 27}}) {
    for (const int count : {1, 2, 9}) {
      std::vector<std::filesystem::path> ledgers;
      for (int index = count; index > 0; --index)
        ledgers.push_back(Share(kind, {index, count}, {.at_least = target}));
      const AuditReport report = audit_parts(ledgers, {.sample = {}});
      EXPECT_TRUE(report.passed) << report.fault;
      EXPECT_THAT(report.claim, HasSubstr("more than 26 edges"));
    }
  }
}

TEST_F(LedgersOfShares, AreMissedIfAnyIsAmiss) {
  const auto first = Share(Kind::kCoil, {1, 2});
  const auto second = Share(Kind::kCoil, {2, 2});
  EXPECT_EQ(Fault({first, second}), "");
  EXPECT_EQ(Fault({second}), "share 1 of 2 is missing");
  EXPECT_THAT(Fault({first, second, first}),
              HasSubstr("share 1 of 2 is repeated"));
  EXPECT_THAT(Fault({first, Share(Kind::kCoil, {2, 2}, {.time_limit = 0})}),
              HasSubstr("unfinished"));
  solve(cube_, {Kind::kCoil}, {.ledger = scratch_ / "whole"});
  for (const std::filesystem::path& other :
       {Share(Kind::kSnake, {2, 2}), Share(Kind::kCoil, {2, 3}),
        Share(Kind::kCoil, {2, 2}, {.at_least = 30}),
        std::filesystem::path(scratch_ / "whole")})
    EXPECT_THAT(Fault({first, other}), HasSubstr("for another proof"));
  EXPECT_THAT(
      ErrorOf([&] {
        solve(cube_, {Kind::kCoil}, {.ledger = first, .part = WorkShare{2, 2}});
      }),
      HasSubstr("--part 1/2"));
}

TEST(Shares, ResumeOnlyTheirOwnCheckpoints) {
  const Scratch scratch;
  const Graph cube = Graph::cube(6);
  for (const Algorithm algorithm :
       {Algorithm::kBixdfbnb, Algorithm::kSubcubes}) {
    Options options = {.algorithm = algorithm,
                       .threads = 1,
                       .at_least = 27,
                       .part = WorkShare{2, 3}};
    const std::int64_t expansions =
        solve(cube, {Kind::kSnake}, options).expansions;
    options.checkpoint = scratch / std::string(to_string(algorithm));
    options.expansion_limit = expansions / 4;
    Result result = solve(cube, {Kind::kSnake}, options);
    EXPECT_FALSE(result.part->complete);
    options.expansion_limit.reset();
    result = solve(cube, {Kind::kSnake}, options);
    EXPECT_TRUE(result.resumed);
    EXPECT_EQ(result.stop_reason, StopReason::kFinished);
    EXPECT_EQ(result.part->upper_bound, 26);
    EXPECT_GT(result.upper_bound, 26);
    for (const std::optional<WorkShare> other :
         {std::optional(WorkShare{1, 3}), {}}) {
      options.part = other;
      EXPECT_THAT(ErrorOf([&] { solve(cube, {Kind::kSnake}, options); }),
                  HasSubstr("another problem"));
    }
  }
}

// After a leap, a share's bound holds only for its part of that one length.
TEST(Shares, OfAListKeepTheirTarget) {
  const Scratch scratch;
  const auto list = [&](Weight least) {
    solve(Graph::cube(6), {Kind::kCoil},
          {.algorithm = Algorithm::kSubcubes,
           .checkpoint = scratch / "saved",
           .at_least = least,
           .list = scratch / "list",
           .part = WorkShare{4, 24}});
  };
  list(24);
  EXPECT_THAT(ErrorOf([&] { list(26); }), HasSubstr("another problem"));
}

TEST(Shares, AreRefusedWhereNoMethodCanSplit) {
  const Scratch scratch;
  const auto error = [](int dimension, Options options,
                        WorkShare share = {1, 2}) {
    options.part = share;
    return ErrorOf(
        [&] { solve(Graph::cube(dimension), {Kind::kCoil}, options); });
  };
  EXPECT_THAT(error(4, {Algorithm::kAstar}), HasSubstr("cannot split"));
  EXPECT_THAT(error(9, {.ledger = scratch / "ledger"}),
              HasSubstr("cannot split"));
  EXPECT_THAT(error(4, {.all = scratch / "all"}), HasSubstr("--list"));
  EXPECT_THAT(error(4, {}, {0, 2}), HasSubstr("I/N"));
}

}  // namespace
}  // namespace bix
