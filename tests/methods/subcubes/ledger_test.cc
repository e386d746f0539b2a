// The solver's ledgers, before the auditor.
#include <gmock/gmock.h>

#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"

namespace bix::subcubes {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

class Ledgers : public testing::Test {
 protected:
  Options With(Options options) const {
    options.ledger = scratch_ / "ledger";
    std::filesystem::remove(options.ledger);
    return options;
  }
  std::string Written() const { return Contents(scratch_ / "ledger"); }
  std::string LedgerOf(int dimension, const Problem& problem,
                       const Options& options) const {
    SolveWith(Graph::cube(dimension), problem, With(options));
    return Written();
  }
  void ExpectAnAuditToConfirm(const Result& result) const {
    const AuditReport report =
        audit(scratch_ / "ledger", {.sample = {}, .threads = 2});
    EXPECT_TRUE(report.passed) << report.fault;
    EXPECT_THAT(report.claim,
                EndsWith(" " + std::to_string(result.upper_bound.value_or(0)) +
                         " edges"));
  }

  Scratch scratch_;
};
using SlowLedgers = Ledgers;
using ExhaustiveLedgers = Ledgers;

TEST_F(Ledgers, PassAWholeAuditUpToThe6Cube) {
  for (int dimension = 4; dimension <= 6; ++dimension) {
    std::vector<Problem> problems = {
        {Kind::kCoil}, {Kind::kCoil, 5}, {Kind::kSnake}, {Kind::kSnake, 3}};
    for (int distance = 2; distance <= dimension; ++distance)
      problems.push_back({Kind::kSnake, 0, (1 << distance) - 1});
    for (const Problem& problem : problems) {
      const Result result =
          solve(Graph::cube(dimension), problem, With({.threads = 1}));
      EXPECT_EQ(result.status, Status::kOptimal);
      ExpectAnAuditToConfirm(result);
    }
  }
}

TEST_F(Ledgers, KeepTheFormOfVersion4) {
  EXPECT_EQ(LedgerOf(5, {Kind::kCoil}, {.threads = 1}),
            Contents(BIX_FIXTURES "/v4-coil-cube5.ledger.jsonl"));
}

TEST_F(Ledgers, KeepTheFormOfVersion2) {
  EXPECT_EQ(LedgerOf(5, {Kind::kSnake}, {.threads = 1}),
            Contents(BIX_FIXTURES "/v2-snake-cube5.ledger.jsonl"));
}

TEST_F(Ledgers, OfVersion1StillPass) {
  EXPECT_TRUE(audit(BIX_FIXTURES "/v1-coil-cube5.ledger.jsonl").passed);
  EXPECT_TRUE(audit(BIX_FIXTURES "/v1-snake-cube5.ledger.jsonl").passed);
}

TEST_F(Ledgers, OfStoredSharesStillPass) {
  EXPECT_TRUE(audit_parts({BIX_FIXTURES "/v4-coil-cube5-1of2.ledger.jsonl",
                           BIX_FIXTURES "/v4-coil-cube5-2of2.ledger.jsonl"})
                  .passed);
}

TEST_F(ExhaustiveLedgers, PassAWholeAuditInThe7Cube) {
  for (const Kind kind : {Kind::kCoil, Kind::kSnake})
    ExpectAnAuditToConfirm(solve(Graph::cube(7), {kind}, With({})));
}

TEST_F(Ledgers, ClaimOnlyWhatAStoppedRunHasProved) {
  for (const Options& options :
       {Options{.time_limit = 0}, Options{.at_least = 30},
        Options{.threads = 1, .expansion_limit = 1}}) {
    const Result result = solve(Graph::cube(6), {Kind::kSnake}, With(options));
    EXPECT_NE(result.status, Status::kOptimal);
    ExpectAnAuditToConfirm(result);
  }
}

TEST_F(Ledgers, AreTheSameOnParallelThreadsAndRanks) {
  const std::string expected = LedgerOf(6, {Kind::kSnake}, {.threads = 1});
  EXPECT_EQ(LedgerOf(6, {Kind::kSnake}, {.threads = 4}), expected);
  std::filesystem::remove(scratch_ / "ledger");
  SolveOnRanks(3, Graph::cube(6), {Kind::kSnake}, With({}));
  EXPECT_EQ(Written(), expected);
}

// The 8-cube has classes that are divided into parts.
TEST_F(SlowLedgers, AreTheSameForAnyKernelMemoryAndStops) {
  const Problem coil = {Kind::kCoil};
  const std::string expected =
      LedgerOf(8, coil, {.threads = 1, .at_least = 114});
  EXPECT_THAT(expected, HasSubstr("\"upper_bound\":112"));
  EXPECT_TRUE(LedgerOf(8, coil,
                       {.kernel = Kernel::kPortable,
                        .threads = 6,
                        .memory_mib = 60,
                        .at_least = 114}) == expected);

  const Options options = {
      .time_limit = 0.3, .checkpoint = scratch_ / "run", .at_least = 114};
  Result result;
  for (int run = 0; result.stop_reason != StopReason::kDecided; ++run) {
    ASSERT_LT(run, 200);
    // A run that writes no ledger still keeps it.
    result = SolveOnRanks(1 + run % 3, Graph::cube(8), coil,
                          run % 2 == 0 ? With(options) : options)[0];
  }
  EXPECT_TRUE(LedgerOf(8, coil, options) == expected);
}

TEST_F(Ledgers, AreRefusedWhereNoneCanBeWhole) {
  const auto refusal = [&](int dimension, const Problem& problem,
                           const Options& options) {
    return ErrorOf(
        [&] { solve(Graph::cube(dimension), problem, With(options)); });
  };
  EXPECT_THAT(refusal(3, {Kind::kCoil}, {}), HasSubstr("dimension 4 to 8"));
  EXPECT_THAT(refusal(5, {Kind::kPath}, {}), HasSubstr("snakes or coils"));
  EXPECT_THAT(refusal(5, {Kind::kSnake, 0, 1}, {}), HasSubstr("two bits"));
  EXPECT_THAT(refusal(5, {Kind::kCoil}, {Algorithm::kXdfbnb}),
              HasSubstr("only subcubes"));
  const Options earlier = {.algorithm = Algorithm::kSubcubes,
                           .time_limit = 0,
                           .checkpoint = scratch_ / "run"};
  solve(Graph::cube(6), {Kind::kCoil}, earlier);
  EXPECT_THAT(refusal(6, {Kind::kCoil}, earlier),
              HasSubstr("begun without --ledger"));
  EXPECT_FALSE(std::filesystem::exists(scratch_ / "ledger"));
}

}  // namespace
}  // namespace bix::subcubes
