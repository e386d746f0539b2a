#include <random>

#include "cli/run_program.h"
#include "cli/sweep.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

TEST(Scaling, ReportsTheTimeToATarget) {
  const json sweep = JsonOf(Bix(
      "scaling snake cube:9 --at-least 150 --threads 1,2 --repeats 2 --json"));
  EXPECT_EQ(sweep["runs"][1]["compares"], "time_to_target");
  EXPECT_EQ(sweep["runs"][1]["measure"], "time_to_length");
  EXPECT_TRUE(sweep["optimum"].is_null());
  EXPECT_THAT(
      Bix("scaling coil cube:6 --at-least 27 --threads 1,2").out,
      testing::AllOf(HasSubstr("time to prove"), HasSubstr("ruled out 27")));
}

TEST(Scaling, MeasuresWhatTheSolveWouldDo) {
  const auto last = [](const std::string& arguments) {
    return JsonOf(Bix("scaling --threads 1,2 --repeats 1 --json " +
                      arguments))["runs"][1];
  };
  const json crystals = last("snake cube:11 --step-limit 20000000");
  EXPECT_EQ(crystals["measure"], "steps_per_second");
  EXPECT_EQ(crystals["compares"], "throughput");
  EXPECT_GT(crystals["methods"]["crystals"], 0);
  EXPECT_TRUE(crystals["speedup_low"].is_null());
  EXPECT_EQ(last("snake cube:11 --algorithm bixdfbnb --expansion-limit 9000")
                ["measure"],
            "expansions_per_second");
}

TEST(Scaling, RefusesAProofThatCannotEnd) {
  const Outcome outcome = Bix("scaling snake cube:11");
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err, HasSubstr("--at-least"));
}

TEST(Scaling, InterleavesTheCountsAndTakesANewSeedForEachRepeat) {
  std::vector<std::pair<int, int>> order;
  cli::RunSweep({.seed = 7}, {1, 4}, 2, [&](const Options& options) {
    order.emplace_back(options.seed, options.threads);
    return Result();
  });
  EXPECT_EQ(order, (decltype(order){{7, 1}, {7, 4}, {8, 1}, {8, 4}}));
}

TEST(Scaling, HoldsTheWorkFixedFromTheOptimum) {
  const json runs = JsonOf(
      Bix("scaling snake cube:6 --algorithm bixdfbnb --start-from-optimum "
          "--threads 1,3 --seed 4 --json"))["runs"];
  const json& row = runs[1];
  ASSERT_EQ(row["samples"].size(), 5);
  EXPECT_EQ(row["samples"][4]["seed"], 8);
  for (const json& sample : row["samples"])
    EXPECT_EQ(sample["expansions"], runs[0]["expansions"]);
  EXPECT_LT(row["speedup_low"], row["speedup"]);
  EXPECT_GT(row["speedup_high"], row["speedup"]);
}

TEST(Scaling, IntervalsHoldTheTrueSpeedupNineteenTimesInTwenty) {
  const auto coverage = [](auto noise) {
    constexpr int kTrials = 2000;
    std::mt19937 random(1);
    int held = 0;
    for (int trial = 0; trial < kTrials; ++trial) {
      const cli::Runs runs =
          cli::RunSweep({}, {1, 8}, 5, [&](const Options& options) {
            return Result{.stop_reason = StopReason::kFinished,
                          .seconds = noise(random) / options.threads};
          });
      const auto [low, high] = *cli::Sweep(runs, 8).rows[1].interval;
      held += low <= 8 && 8 <= high ? 1 : 0;
    }
    return static_cast<double>(held) / kTrials;
  };
  EXPECT_NEAR(coverage(std::lognormal_distribution(0.0, 0.2)), 0.96, 0.02);
  // As the time to a length is, when it is all luck.
  EXPECT_NEAR(coverage(std::exponential_distribution(1.0)), 0.96, 0.025);
}

TEST(Scaling, SeparatesWorkAvoidedFromWorkDoneFaster) {
  const auto run = [](double seconds, MethodTime time) {
    return Result{.stop_reason = StopReason::kFinished,
                  .seconds = seconds,
                  .method_times = {std::move(time)}};
  };
  const cli::Sweep sweep(
      {{1, {run(12, {"search", 12, 600})}}, {4, {run(2, {"search", 8, 300})}}},
      4);
  EXPECT_DOUBLE_EQ(sweep.rows[1].work_avoided, 2);
  EXPECT_DOUBLE_EQ(sweep.rows[1].work_faster, 3);
}

TEST(Scaling, ReportsEachThreadCount) {
  const Scratch scratch;
  const json sweep = JsonOf(
      Bix("scaling snake cube:6 --threads 1,2,999 --repeats 1 --json --svg " +
          scratch / "plot"));
  EXPECT_EQ(sweep["optimum"], 26);
  EXPECT_EQ(sweep["runs"][0]["speedup"], 1);
  EXPECT_EQ(sweep["runs"][1]["threads"], 2);
  EXPECT_GT(sweep["runs"][0]["methods"]["search"], 0);
  EXPECT_THAT(sweep["runs"][1]["busy"].get<double>(),
              testing::AllOf(testing::Gt(0), testing::Le(1)));
  EXPECT_EQ(sweep["runs"][2]["above_cores"], true);
  EXPECT_THAT(Contents(scratch / "plot"), HasSubstr("ideal"));
  EXPECT_THAT(
      Bix("scaling coil cube:4 --csv").out,
      testing::StartsWith("threads,seconds,speedup,efficiency,expansions"));
  EXPECT_THAT(
      Bix("scaling coil cube:8 --threads 1,2 --repeats 1 --time-limit 0.05")
          .out,
      HasSubstr("throughput"));
}

TEST(Scaling, TakesMediansAndRefusesRunsThatDisagree) {
  const auto run = [](double seconds, std::int64_t length) {
    return Result{
        .length = length,
        .upper_bound = length,
        .stop_reason = StopReason::kFinished,
        .expansions = static_cast<std::int64_t>(seconds < 3 ? 110 : 100),
        .seconds = seconds,
        .threads = 4,
        .method_times = {{"search", 3}, {"crystals", 1}}};
  };
  const cli::Sweep sweep(
      {{1, {run(9, 5), run(6, 5), run(3, 5)}}, {4, {run(2, 5)}}}, 2);
  EXPECT_DOUBLE_EQ(sweep.rows[1].speedup, 3);
  EXPECT_DOUBLE_EQ(sweep.rows[1].efficiency, 0.75);
  EXPECT_DOUBLE_EQ(sweep.rows[1].busy, 0.5);
  EXPECT_DOUBLE_EQ(sweep.rows[1].methods.at("search"), 0.75);
  EXPECT_NEAR(sweep.rows[1].extra_expansions, 0.1, 1e-9);
  EXPECT_THROW(cli::Sweep({{1, {run(1, 5)}}, {2, {run(1, 6)}}}, 2),
               std::runtime_error);
}

}  // namespace
}  // namespace bix
