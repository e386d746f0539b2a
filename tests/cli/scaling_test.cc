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
  EXPECT_TRUE(sweep["optimum"].is_null());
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
