// The program's commands and results, as a user meets them.
#include "cli/run_program.h"
#include "support/cases.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

TEST(Program, PrintsTheDocumentedKeys) {
  const json result = JsonOf(Bix("coil cube:3 --json --threads 5"));
  EXPECT_EQ(result["status"], "optimal");
  EXPECT_EQ(result["problem"], "coil");
  EXPECT_EQ(result["length"], 6);
  EXPECT_EQ(result["upper_bound"], 6);
  EXPECT_EQ(result["path"], json({0, 1, 3, 7, 6, 4}));
  EXPECT_EQ(result["transitions"], json({0, 1, 2, 0, 1, 2}));
  EXPECT_EQ(result["threads"], 5);
  EXPECT_TRUE(result["proved_by"].is_string());
  EXPECT_TRUE(
      JsonOf(Bix("coil cube:9 --json --time-limit 0"))["proved_by"].is_null());
  EXPECT_TRUE(result["expansions"].is_number() &&
              result["seconds"].is_number());
}

TEST(Program, HasHelpAndNamesItsKernel) {
  EXPECT_THAT(Bix("snake --help").out, HasSubstr("Examples:"));
  EXPECT_THAT(Bix("snake --help").out, testing::Not(HasSubstr("{false}")));
  EXPECT_THAT(Bix("--version").out,
              HasSubstr(std::string(to_string(best_kernel()))));
  EXPECT_THAT(Process({"env", "BIX_KERNEL=portable", BIX_PROGRAM, "--version"})
                  .Wait()
                  .out,
              HasSubstr("portable"));
}

TEST(Program, DecidesATargetInTheGraphsUnits) {
  EXPECT_EQ(JsonOf(Bix("snake cube:9 --json --at-least 100"))["stop_reason"],
            "decided");
  const std::string star = "a b 1.5\na c 1.5\na d 1.5\nd e 0.1\n";
  EXPECT_EQ(JsonOf(Bix("path - --json --algorithm bixdfbnb --at-least 3.01",
                       star))["weight"],
            3.1);
  EXPECT_LT(JsonOf(Bix("path - --json --algorithm bixdfbnb --at-least 3.11",
                       star))["upper_bound"],
            3.11);
  EXPECT_THAT(Bix("path cube:3 --at-least many").err, HasSubstr("--at-least"));
}

TEST(Program, AuditsItsLedger) {
  const Scratch scratch;
  const std::string ledger = scratch / "ledger";
  ASSERT_EQ(Bix("coil cube:6 --ledger " + ledger).exit_code, 0);
  const Outcome passed = Bix("audit --sample all " + ledger);
  EXPECT_EQ(passed.exit_code, 0);
  EXPECT_THAT(passed.out, HasSubstr("no coil in the 6-cube has more than 26"));
  EXPECT_EQ(JsonOf(Bix("audit --json --sample 3 " + ledger))["classes_redone"],
            3);
  EXPECT_THAT(Bix("audit --sample most " + ledger).err, HasSubstr("--sample"));

  // Its checksum is right, but it has no families.
  const Outcome failed =
      Bix("audit " + std::string(BIX_FIXTURES) + "/empty-claim.ledger.jsonl");
  EXPECT_EQ(failed.exit_code, 1);
  EXPECT_THAT(failed.out, HasSubstr("is missing"));
  scratch.Write("ledger", Contents(ledger).substr(0, 200));
  const Outcome cut = Bix("audit " + ledger);
  EXPECT_EQ(cut.exit_code, 2);
  EXPECT_THAT(cut.err, HasSubstr("cut short"));
}

TEST(Program, PacksTransitionsAndReadsThemBack) {
  const Outcome packed = Bix("coil cube:3 --packed");
  EXPECT_EQ(packed.out, "012012\n");
  EXPECT_EQ(Bix("verify coil cube:3 - --notation packed", packed.out).exit_code,
            0);
  EXPECT_THAT(Bix("path grid:2x2 --packed").err, HasSubstr("for cubes"));
  EXPECT_THAT(Bix("snake cube:21").err, HasSubstr("to 20"));
}

TEST(Program, ALeadingZeroIsNotOctal) {
  EXPECT_EQ(Bix("generate grid --seed 010").out,
            Bix("generate grid --seed 10").out);
  EXPECT_EQ(JsonOf(Bix("coil cube:3 --json --threads 09"))["threads"], 9);
}

// Each process has its own absl::Hash, so only two of them can show this.
TEST(Program, OneThreadRepeatsExactlyWithAFullStateTable) {
  const std::string arguments =
      "snake grid:8x8 --algorithm bixdfbnb --threads 1 --memory 1 --json";
  EXPECT_EQ(JsonOf(Bix(arguments))["expansions"],
            JsonOf(Bix(arguments))["expansions"]);
}

TEST(Program, VerifiesEveryRowAndStartsFromTheBest) {
  const Scratch scratch;
  const std::string rows =
      "n,length,actions\n3,6,0 1 2 0 1 2\n4,8,0 1 2 3 0 1 2 3\n";
  const Outcome good =
      Bix("verify coil cube:4 " + scratch.Write("good.csv", rows));
  EXPECT_EQ(good.exit_code, 0);
  EXPECT_THAT(good.out, HasSubstr("line 3: valid coil in cube:4, length 8"));
  const json bad = JsonOf(Bix("verify coil cube:4 --json " +
                              scratch.Write("bad.csv", rows + "3,4,0 1 2 0")),
                          1);
  EXPECT_EQ(bad["line"], 4);
  EXPECT_EQ(JsonOf(Bix("coil cube:9 --json --time-limit 0 --start-from " +
                       scratch / "good.csv"))["length"],
            8);
}

TEST(Program, GeneratesMapsThatItCanSolve) {
  const Outcome maze = Bix("generate maze 9x11 --diamonds 1 --seed 4");
  EXPECT_EQ(maze.out, to_map(random_maze(9, 11, 1, 4)));
  EXPECT_THAT(Bix("path - --from 0,0 --to 8,10", maze.out).out,
              HasSubstr("optimal"));
}

TEST(Program, ListsEveryCodeAndVerifiesTheList) {
  const Scratch scratch;
  const json result =
      JsonOf(Bix("coil cube:8 --spread 4 --json --all " + scratch / "all"));
  EXPECT_EQ(result["count"], 3);
  EXPECT_EQ(result["count_complete"], true);
  EXPECT_EQ(JsonOf(Bix("verify coil cube:8 --spread 4 --json " +
                       scratch / "all"))["count"],
            3);
  EXPECT_THAT(Bix("verify coil cube:8 --spread 5 " + scratch / "all").err,
              HasSubstr("the spread is 5"));
  const std::string twice =
      Contents(scratch / "all") + Contents(scratch / "all");
  EXPECT_THAT(
      Bix("verify coil cube:8 -", twice).err,
      HasSubstr("line 4: invalid coil: it is the same answer as line 1"));
  EXPECT_THAT(
      Bix("coil cube:8 --time-limit 0 --overwrite --all " + scratch / "all")
          .out,
      HasSubstr("the list is incomplete"));
  EXPECT_EQ(Bix("verify coil cube:3 - --symmetric", "012012").exit_code, 0);
  EXPECT_THAT(
      Bix("verify coil cube:4 - --symmetric --notation packed", "01203123").err,
      HasSubstr("not symmetric"));
}

}  // namespace
}  // namespace bix
