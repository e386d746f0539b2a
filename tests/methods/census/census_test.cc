#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "bix/bix.h"
#include "instances.h"
#include "local_ranks.h"
#include "methods/census/method.h"
#include "portfolio/state.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/ranks.h"
#include "support/test_bed.h"
#include "tuned_numbers.h"

namespace bix {
namespace {

using testing::HasSubstr;

// Of the census alone, as a default solve runs it.
Value UsualBound(int dimension, const Problem& problem) {
  const Graph cube = Graph::cube(dimension);
  TestBed bed(cube, problem);
  return bed.Finish(*census::kMethod.make(bed.context));
}

struct Published {
  int dimension;
  Value snake;
  Value coil;
};

class CensusBounds : public testing::TestWithParam<Published> {};
INSTANTIATE_TEST_SUITE_P(
    Slow, CensusBounds,
    testing::Values(Published{9, 227, 224}, Published{10, 456, 452},
                    Published{11, 917, 912}, Published{12, 1844, 1838},
                    Published{20, 487'766, 487'746}),
    [](const auto& info) { return std::to_string(info.param.dimension); });

TEST_P(CensusBounds, AreThoseOfTheManual) {
  EXPECT_EQ(UsualBound(GetParam().dimension, {Kind::kSnake}), GetParam().snake);
  EXPECT_EQ(UsualBound(GetParam().dimension, {Kind::kCoil}), GetParam().coil);
}

// OEIS A099155 and A000937.
TEST(SlowCensus, AllowsEveryKnownOptimum) {
  for (const auto [dimension, snake, coil] : {Published{4, 7, 8},
                                              {5, 13, 14},
                                              {6, 26, 26},
                                              {7, 50, 48},
                                              {8, 98, 96}}) {
    EXPECT_GE(UsualBound(dimension, {Kind::kSnake}), snake);
    EXPECT_GE(UsualBound(dimension, {Kind::kCoil}), coil);
  }
}

TEST(SlowCensus, AllowsEveryReportedCode) {
  for (const char* table : {"spread.csv", "big-codes.csv"}) {
    for (const ExpectedRow& row :
         ReadExpected(InstancesFolder() / "records" / table)) {
      const int dimension = std::stoi(row.at("dimension"));
      const Problem problem = {.kind = KindNamed(row.at("problem")),
                               .spread = std::stoi(row.at("spread"))};
      if (dimension < 4 || problem.spread == 2) continue;
      EXPECT_GE(UsualBound(dimension, problem), std::stoi(row.at("length")))
          << row.at("problem") << " " << dimension << " " << problem.spread;
    }
  }
  if (!std::filesystem::exists(InstancesFolder())) GTEST_SKIP() << "no data";
}

TEST(SlowCensus, AllowsEveryKeptRecord) {
  int files = 0;
  for (const auto& file : std::filesystem::directory_iterator(BIX_RECORDS)) {
    const std::string name = file.path().stem();
    const Kind kind = name.starts_with("coil") ? Kind::kCoil : Kind::kSnake;
    const int dimension = std::stoi(name.substr(to_string(kind).size()));
    const std::size_t suffix = name.find("-spread");
    const Problem problem = {
        .kind = kind,
        .spread = suffix == std::string::npos
                      ? 2
                      : std::stoi(name.substr(suffix + 7))};
    const Graph cube = Graph::cube(dimension);
    const Verdict verdict = verify_solution(
        cube, problem, read_solutions(Source::from_file(file), cube).at(0));
    EXPECT_GE(UsualBound(dimension, problem), verdict.length) << name;
    ++files;
  }
  EXPECT_GE(files, 2);
}

TEST(SlowCensus, DecidesATargetByDefaultWhateverTheEnds) {
  const Graph cube = Graph::cube(9);
  for (const Problem& problem :
       {Problem{Kind::kSnake, 0, 7},
        Problem{.kind = Kind::kCoil, .symmetric = true}}) {
    const Result result = solve(cube, problem, {.threads = 1, .at_least = 228});
    EXPECT_EQ(result.stop_reason, StopReason::kDecided);
    EXPECT_EQ(result.upper_bound, problem.symmetric ? 224 : 227);
  }
}

TEST(Census, AloneEndsWithItsLowestBoundAndACertificateOfIt) {
  const Scratch scratch;
  for (int seed = 0; seed < Seeds(12); ++seed) {
    const int spread = 2 + seed % 3;
    const int dimension = spread == 2 ? 4 + seed / 4 : 7 + seed;
    const Options options = {.algorithm = Algorithm::kCensus,
                             .threads = 1,
                             .ledger = scratch / std::to_string(seed)};
    const Result result = solve(
        Graph::cube(dimension),
        {.kind = seed % 2 == 0 ? Kind::kCoil : Kind::kSnake, .spread = spread},
        options);
    EXPECT_EQ(result.stop_reason, StopReason::kExhausted);
    EXPECT_EQ(result.steps + result.expansions, 0);
    const AuditReport report = audit(options.ledger);
    EXPECT_TRUE(report.passed) << report.fault;
    EXPECT_THAT(report.claim,
                HasSubstr("more than " + std::to_string(*result.upper_bound)));
  }
}

TEST(Census, ALedgerFromDimensionNineIsItsCertificateAndTheStrongerStays) {
  const Scratch scratch;
  const Graph cube = Graph::cube(9);
  Options options = {
      .threads = 1, .time_limit = 0, .ledger = scratch / "bound"};
  EXPECT_EQ(solve(cube, {Kind::kCoil}, options).upper_bound, 512);
  EXPECT_TRUE(audit(options.ledger).passed);

  const Options quick = options;
  options.time_limit.reset();
  options.at_least = 226;
  const Result result = solve(cube, {Kind::kCoil}, options);
  EXPECT_GT(result.length, 100);
  EXPECT_TRUE(audit(options.ledger).passed);
  EXPECT_THAT(solve(cube, {Kind::kCoil}, quick).kept,
              testing::ElementsAre(HasSubstr("a bound of 224")));
  EXPECT_THAT(
      ErrorOf([&] { solve(cube, {.kind = Kind::kCoil, .spread = 3}, quick); }),
      HasSubstr("another question"));
}

TEST(Census, RefusesWhatItCannotBound) {
  const auto refusal = [](const Graph& graph, Kind kind) {
    return ErrorOf(
        [&] { solve(graph, {kind}, {.algorithm = Algorithm::kCensus}); });
  };
  EXPECT_THAT(refusal(Graph::grid(4, 4), Kind::kCoil), HasSubstr("only cubes"));
  EXPECT_THAT(refusal(Graph::cube(9), Kind::kPath),
              HasSubstr("census takes only"));
  EXPECT_THAT(refusal(Graph::cube(3), Kind::kCoil),
              HasSubstr("from dimension 4"));
}

State Saved(Method& method) {
  return State::from_cbor(State::to_cbor(method.As<Saving>()->Save()));
}

std::size_t PlacesSwept(const State& state) {
  return Unpack<std::uint16_t>(state.at("sweep").at("swept").at("places"))
      .size();
}

// With so much haste that a sweep of 6-cubes takes a moment, and an exact one
// is never due.
class HastyCensus : public testing::Test {
 protected:
  HastyCensus() {
    for (const char* setting :
         {"census::kHaste=9", "census::kSymmetriesWithoutHaste=96",
          "census::kIterations=15", "census::kLastSharpness=6",
          "census::kMostMendings=0", "census::kLeastInPool=2000",
          "census::kMostInPool=2000"})
      undoings_.push_back(Tune(setting));
  }
  ~HastyCensus() override {
    for (const std::string& undoing : undoings_) Tune(undoing);
  }

  const Graph cube_ = Graph::cube(9);
  const Options options_ = {.algorithm = Algorithm::kCensus, .threads = 1};

 private:
  std::vector<std::string> undoings_;
};
using SlowHastyCensus = HastyCensus;

TEST_F(SlowHastyCensus, RunsToItsEndOnRanks) {
  for (const Result& result : SolveOnRanks(3, cube_, {Kind::kCoil}, options_)) {
    EXPECT_EQ(result.stop_reason, StopReason::kExhausted);
    EXPECT_EQ(result.upper_bound, 224);
  }
}

TEST_F(SlowHastyCensus, WaitsForTheOtherRanksPartOfASweep) {
  OnRanks(2, [&](Cluster& cluster) {
    // One thread plays both ranks, by hand.
    if (cluster.rank() != 0) return;
    Options options = options_;
    options.cluster = &cluster;
    TestBed bed(cube_, {Kind::kCoil}, options);
    TestBed other_bed(cube_, {Kind::kCoil}, options);
    other_bed.context.rank = 1;
    const auto first = census::kMethod.make(bed.context);
    const auto other = census::kMethod.make(other_bed.context);
    first->Begin();
    State news;
    while ((news = first->As<Telling>()->TakeNews()).is_null())
      bed.Turn(*first, kSecond);
    other->As<Telling>()->Load(news);
    bed.Turn(*first, kUnbounded);
    EXPECT_EQ(PlacesSwept(Saved(*first)), 20'594 / 2);
    other_bed.Turn(*other, kUnbounded);
    first->As<Telling>()->Load(other->As<Telling>()->TakeNews());
    EXPECT_EQ(PlacesSwept(Saved(*first)), 20'594);
    bed.Turn(*first, kUnbounded);
    EXPECT_FALSE(first->As<Telling>()->TakeNews().is_null());
  });
}

TEST_F(SlowHastyCensus, GoesOnFromTheMiddleOfASweepOnlyUnderTheSameShares) {
  TestBed bed(cube_, {Kind::kCoil}, options_);
  const auto first = census::kMethod.make(bed.context);
  first->Begin();
  State state;
  do {
    bed.Turn(*first, 30 * kMillisecond);
    state = Saved(*first);
    ASSERT_TRUE(state.contains("sweep"));
  } while (state["sweep"]["pass"]["haste"] == 0 || PlacesSwept(state) == 0);
  ASSERT_LT(PlacesSwept(state), 20'594);

  const auto resumed = [&](const State& part, const Context& context) {
    auto method = census::kMethod.make(context);
    method->As<Saving>()->Load(part);
    return method;
  };
  EXPECT_EQ(Saved(*resumed(state, bed.context)), state);
  // A default run has no use for the sweep, and keeps it.
  const TestBed usual(cube_, {Kind::kCoil});
  EXPECT_EQ(resumed(state, usual.context)->Synchronize().width, 0);
  EXPECT_EQ(Saved(*resumed(state, usual.context)), state);

  state["sweep"]["shares"] = "others";
  EXPECT_EQ(PlacesSwept(Saved(*resumed(state, bed.context))), 0);
  state["standing"]["pool"] = Pack(std::vector<std::uint64_t>{15});
  EXPECT_THAT(ErrorOf([&] { resumed(state, bed.context); }),
              HasSubstr("damaged"));
}

}  // namespace
}  // namespace bix
