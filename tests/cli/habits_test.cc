// What a newcomer types, mistakes included, and what a terminal then shows.
#include <sstream>

#include "cli/progress_table.h"
#include "cli/report.h"
#include "cli/run_program.h"

namespace bix {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Habits, ShortFlagsAndUnitsAreTaken) {
  const Scratch scratch;
  const Outcome outcome =
      Bix("coil cube:4 --json -q -t 3 --time-limit 2h --memory 1.5G -o " +
          scratch / "out");
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(JsonOf(outcome)["threads"], 3);
  EXPECT_EQ(Contents(scratch / "out"), outcome.out);
  // A run never ends before its limit, which is 0.06 s here.
  EXPECT_GE(JsonOf(Bix("snake cube:9 --json --time-limit 0.001m"))["seconds"],
            0.06);
}

TEST(Habits, AMistakeGetsASuggestion) {
  const Scratch scratch;
  const std::string roads = scratch.Write("roads.csv", "Bonn,Trier\n");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"snak cube:3", "did you mean 'snake'?"},
      {"help verfiy", "did you mean 'verify'?"},
      {"snake --timelimit 5 cube:3", "did you mean '--time-limit'?"},
      {"snake cube:3 -threads 2", "--threads"},
      {"snake cube:3 --colour=red", "no option '--colour' (see --help)"},
      {"snake 7", "did you mean 'cube:7'?"},
      {"snake 8x8", "did you mean 'grid:8x8'?"},
      {"snake knigth:5x6", "did you mean 'knight:5x6'?"},
      {"path " + scratch / "roads.cvs", "did you mean 'roads.csv'?"},
      {"path " + roads + " --from bonn", "did you mean 'Bonn'?"},
      {"path " + roads + " --from Oslo", "no vertex 'Oslo'\n"},
      {"path king:2x3 --from 2,0", "0 to 5, or 0,0 to 1,2"},
      {"path cube:3 --time-limit 5y", "such as 90, 5m"},
      {"path cube:3 --memory 4X", "such as 512, 512M"},
      {"path cube:3 --svg " + scratch / "x.PNG", "should end in .svg"}};
  for (const auto& [arguments, advice] : cases) {
    const Outcome outcome = Bix(arguments);
    EXPECT_EQ(outcome.exit_code, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(advice));
  }
}

TEST(Habits, HelpIsMadeFromTheOptions) {
  EXPECT_EQ(Bix("help").out, Bix("--help").out);
  EXPECT_EQ(Bix("help scaling").out, Bix("scaling --help").out);
  EXPECT_THAT(Bix("help --man").out,
              HasSubstr("\\fB\\-\\-time\\-limit\\fR \\fITIME"));

  const std::string script = Bix("help --completion").out;
  const auto offers = [&](const std::string& line) {
    return Process(
               {"bash"},
               script + "COMP_LINE='" + line +
                   "'; COMP_POINT=${#COMP_LINE}; _bix; echo ${COMPREPLY[*]}")
        .Wait()
        .out;
  };
  EXPECT_EQ(offers("bix s"), "snake scaling\n");
  EXPECT_EQ(offers("bix coil cube:7 --time"), "--time-limit\n");
  EXPECT_EQ(offers("bix coil cube:7 --policy f"), "fewest\n");
  EXPECT_EQ(offers("bix coil -t 2 --json tor"), "torus:\n");
  EXPECT_EQ(offers("bix verify co"), "coil\n");
}

TEST(Habits, ProgressFitsATerminalAndSaysWhatItEstimates) {
  const Graph cube = Graph::cube(8);
  Progress progress = {.result = {},
                       .expansions_per_second = 123456,
                       .share_done = 0.9999,
                       .seconds_left = 1e100,
                       .methods = {{"subcubes", 0.5}, {"local_search", 0.5}},
                       .length_at_hand = 104};
  progress.result.seconds = 1e6;
  progress.result.upper_bound = 104;
  std::ostringstream out;
  cli::ProgressTable table(cube, out);
  table.Update(progress);
  EXPECT_THAT(out.str(),
              testing::ContainsRegex("99.9% .* length 104 subcubes"));
  progress.result.seconds = 2e6;
  progress.result.upper_bound = kMaxTotalWeight;
  table.Update(progress);
  for (const auto line : absl::StrSplit(out.str(), '\n'))
    EXPECT_LE(line.size(), 80) << line;
}

TEST(Habits, OnATerminalALongAnswerComesBeforeItsLength) {
  const Graph cube = Graph::cube(10);
  const Result result = solve(cube, {Kind::kCycle}, {.threads = 1});
  const std::string text = cli::ResultText(cube, result, /*on_terminal=*/true);
  EXPECT_THAT(text.substr(text.size() - 200), HasSubstr("length       1024"));
  EXPECT_EQ(read_solutions({"copied", text}, cube)[0].path, result.path);
  EXPECT_TRUE(cli::ResultText(cube, result).starts_with("problem"));

  const Graph small = Graph::cube(3);
  EXPECT_TRUE(cli::ResultText(small, solve(small, {}), /*on_terminal=*/true)
                  .starts_with("problem"));
}

TEST(Habits, ACaptionNamesTheGraphOrIsLeftOut) {
  const Scratch scratch;
  const std::string command = "cycle knight:5x6 --svg " + scratch / "k.svg";
  ASSERT_EQ(Bix(command).exit_code, 0);
  EXPECT_THAT(Contents(scratch / "k.svg"),
              HasSubstr("Cycle in knight:5x6: length 30, upper bound 30"));
  ASSERT_EQ(Bix(command + " --no-caption").exit_code, 0);
  EXPECT_THAT(Contents(scratch / "k.svg"), Not(HasSubstr("Cycle")));
}

}  // namespace
}  // namespace bix
