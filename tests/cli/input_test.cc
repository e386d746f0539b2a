// What the program makes of the files and arguments that it is given.
#include "absl/strings/str_split.h"
#include "cli/run_program.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

TEST(Program, ReadsStandardInputAndSaysWhatItRead) {
  const Scratch scratch;
  const Outcome outcome =
      Bix("path - --from a --json --conflicts " + scratch.Write("c", "b d"),
          "a b 1.5\nb c 2\nc c 1\na b 1\nc d 9");
  EXPECT_EQ(JsonOf(outcome)["weight"], 3.5);
  EXPECT_THAT(outcome.err, HasSubstr("edges): 4 vertices, 3 edges, weighted; "
                                     "dropped 1 loops and 1 repeated"));
  EXPECT_EQ(Bix("path grid:2x2 --quiet").err, "");
}

TEST(Program, ReadingFlagsApplyOnlyWhenGiven) {
  const std::string table = "from\tto\tweight\na\tb\t1,250\n";
  EXPECT_THAT(Bix("path -", table).err, HasSubstr("--decimal-comma"));
  EXPECT_EQ(JsonOf(Bix("path - --json --decimal-comma", table))["weight"],
            1.25);
  EXPECT_EQ(JsonOf(Bix("path - --json --decimal-point", table))["weight"],
            1250);
  EXPECT_FALSE(
      JsonOf(Bix("path - --json --unweighted", table)).contains("weight"));
  const std::string doubtful = "start end\nend x\n";
  EXPECT_EQ(Bix("path -", doubtful).exit_code, 2);
  EXPECT_EQ(JsonOf(Bix("path - --json --header", doubtful))["length"], 1);
  EXPECT_EQ(JsonOf(Bix("path - --json --no-header", doubtful))["length"], 2);
}

TEST(Program, BadInputGetsOneLineAndExitCode2) {
  const Scratch scratch;
  const std::string map = scratch.Write("m.map", ".#\n..");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"snake cube:0", "dimension"},
      {"snake cube:99", "dimension"},
      {"snake cube:x", "cube:D"},
      {"path grid:3", "grid:RxC"},
      {"snake cube:3 --threads 0", "--threads"},
      {"path cube:3 --from 8", "no vertex '8'"},
      {"path " + map + " --to 0,1", "blocked"},
      {"coil cube:3 --to 1", "--to"},
      {"path cube:3 --via 9", "no vertex '9'"},
      {"path cube:3 --max-length -2", "--max-length"},
      {"trail cube:3 --budget -0.5", "--budget"},
      {"path cube:3 --vertex-weight prize", "'prize'"},
      {"path cube:3 --directed", "--directed"},
      {"path grid:2x2 --weight km", "'km'"},
      {"path grid:2x2 --format dot", "--format"},
      {"path " + map + " --header", "--header"},
      {"path " + map + " --encoding runes", "'runes'"},
      {"path " + scratch.Write("e", "a b 1") + " --cost weight", "--budget"},
      {"path missing.txt", "missing.txt"},
      {"", "command"},
      {"walk cube:3", "walk"},
      {"path cube:3 --policy best", "fewest"},
      {"path cube:3 --time-limit -1", "time limit"},
      {"path cube:3 --algorithm xmm", "bixdfbnb"},
      {"path " + map + " --format png", "graph6"},
      {"snake cube:9 --output " + scratch / "no/out.json", "cannot write"},
      {"snake cube:9 --checkpoint " + scratch / "no/c", "cannot write"},
      {"path " + map + " --output " + map, "same file"},
      {"scaling coil cube:3 --threads 1,0", "--threads"}};
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = Bix(arguments);
    EXPECT_EQ(outcome.exit_code, 2) << arguments;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1) << outcome.err;
  }
}

TEST(Program, AWarningSurvivesQuietAndIsInTheJson) {
  const Outcome outcome =
      Bix("path - --quiet --json", "from,to,road,km\na,b,M1,5");
  EXPECT_THAT(outcome.err, HasSubstr("warning: the numbers in column 'km'"));
  EXPECT_THAT(JsonOf(outcome)["warnings"][0].get<std::string>(),
              HasSubstr("--weight"));
  for (const char* command : {"path - --estimate --time-limit 0.2 --json",
                              "scaling path - --repeats 1 --json"})
    EXPECT_EQ(JsonOf(Bix(command, "1 2 {'km': 3}"))["warnings"].size(), 1U)
        << command;
  const json settled = JsonOf(Bix("path - --json --weight km --columns to,from",
                                  "from,to,road,km\na,b,M1,5"));
  EXPECT_EQ(settled["weight"], 5);
  EXPECT_EQ(settled["warnings"], json::array());
}

TEST(Program, ReadingFlagsMayBeForASideFileAlone) {
  const Scratch scratch;
  const std::string command =
      "path - --json --decimal-comma --vertex-weight fun --vertex-weights " +
      scratch.Write("w", "place\tfun\tage\na\t1,250\t7\nb\t2\t9");
  EXPECT_EQ(JsonOf(Bix(command, "graph { a -- b }"))["weight"], 3.25);
}

TEST(Program, TakesTheQuestionFromAnOrienteeringFile) {
  const Scratch scratch;
  const std::string file = scratch.Write(
      "op",
      "TYPE: OP\nDIMENSION: 4\nCOST_LIMIT: 12\nEDGE_WEIGHT_TYPE: EUC_2D\n"
      "NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n4 0 40\n"
      "NODE_SCORE_SECTION\n1 1\n2 2\n3 4\n4 80\nDEPOT_SECTION\n2\n-1\nEOF");
  const Outcome solved = Bix("cycle " + file + " --json");
  EXPECT_EQ(JsonOf(solved)["weight"], 7);
  EXPECT_EQ(JsonOf(solved)["path"][0], 2);
  EXPECT_EQ(Bix("verify cycle " + file + " -", solved.out).exit_code, 0);
  EXPECT_EQ(Bix("verify cycle " + file + " -", "2 1 4").exit_code, 1);
  EXPECT_EQ(JsonOf(Bix("cycle " + file + " --json --budget 99"))["weight"], 87);
  EXPECT_EQ(JsonOf(Bix("path " + file + " --json --from 4"))["status"],
            "infeasible");
}

TEST(Program, SolvesAStreamInOrder) {
  std::string graphs;
  for (int i = 0; i < 1000; ++i) graphs += i % 3 == 0 ? "C~\n" : "Bw\n";
  const Outcome outcome =
      Bix("cycle - --json --threads 3", graphs + "oops\nBw");
  const std::vector<std::string> lines =
      absl::StrSplit(outcome.out, '\n', absl::SkipEmpty());
  ASSERT_EQ(lines.size(), 1000U);
  for (int i = 0; i < 1000; ++i) {
    ASSERT_EQ(json::parse(lines[i])["index"], i);
    ASSERT_EQ(json::parse(lines[i])["length"], i % 3 == 0 ? 4 : 3);
  }
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err, HasSubstr("(graph 1000)"));
  EXPECT_THAT(Bix("cycle - --estimate", graphs).err,
              HasSubstr("--estimate is for one graph"));
  EXPECT_EQ(Bix("cycle - --format dot", graphs).exit_code, 2);
}

TEST(Program, NamesStayTextAndVerifyReadsThemBack) {
  const Scratch scratch;
  const std::string graph =
      scratch.Write("g.csv",
                    "New "
                    "York,\x1B[31m\n\x1B[31m,\"a\"\"b\\\"\n\"a\"\"b\\\",#1\n\"#"
                    "1\",\xEF\xBF\xBF\xC2\x9B");
  const std::string command = "path " + graph + " --svg " + scratch / "g.svg";
  for (const char* flag : {"", " --json"}) {
    const Outcome solved = Bix(command + flag);
    for (const char* unsafe : {"\x1B", "\xEF\xBF\xBF", "\xC2\x9B"})
      EXPECT_THAT(solved.out + solved.err + Contents(scratch / "g.svg"),
                  testing::Not(HasSubstr(unsafe)));
    EXPECT_EQ(
        JsonOf(Bix("verify path " + graph + " - --json", solved.out))["length"],
        4);
  }
  EXPECT_EQ(JsonOf(Bix("verify path " + graph + " - --json",
                       R"("New York" "\u001b[31m")"))["length"],
            1);
  for (const std::string problem : {"coil cube:4", "snake grid:3x3"})
    EXPECT_EQ(Bix("verify " + problem + " -", Bix(problem).out).exit_code, 0)
        << problem;
}

TEST(Program, EveryOutputOfAQuestionReadsBack) {
  const Scratch scratch;
  const std::string graph =
      scratch.Write("g", "a b 2\na b 3\nb b 1\nb c 4\nc a 1\nc c 2\nc d 9");
  const std::string prizes =
      " --vertex-weights " + scratch.Write("w", "a 1\nb 2\nc 3\nd 0.5");
  const std::vector<std::pair<std::string, double>> questions = {
      {"trail " + graph, 21},
      {"circuit " + graph + " --from c", 11},
      {"circuit " + graph + " --max-length 1", 2},
      {"trail " + graph + " --from a --from b --to c" + prizes, 18},
      {"cycle " + graph + " --budget 7", 7},
      {"path " + graph + " --via a --via b --max-length 2", 7}};
  for (const auto& [question, weight] : questions) {
    SCOPED_TRACE(question);
    const Outcome solved = Bix(question + " --json --all " + scratch / "all" +
                               " --svg " + scratch / "svg");
    EXPECT_EQ(JsonOf(solved)["weight"], weight);
    for (const std::string& answer :
         {solved.out, Bix(question).out, Contents(scratch / "all")})
      EXPECT_EQ(Bix("verify " + question + " -", answer).exit_code, 0)
          << answer;
    EXPECT_EQ(
        JsonOf(Bix(question + " --json --expansion-limit 0 --start-from -",
                   solved.out))["weight"],
        weight);
  }
  const json capped =
      JsonOf(Bix("path " + graph + " --from a --to b --budget 2 --json"));
  EXPECT_EQ(capped["edges"], json::array({0}));
  EXPECT_EQ(capped["cost"], 2);
  EXPECT_THAT(Bix("circuit grid:4x4").out, HasSubstr("┼"));
}

TEST(Program, NeverWritesOverItsGraphOrItsLog) {
  const Scratch scratch;
  const std::string graph = scratch.Write("g", "a b");
  std::filesystem::create_hard_link(graph, scratch / "twin");
  EXPECT_THAT(Bix("path " + graph + " --output " + scratch / "twin").err,
              HasSubstr("name the same file"));
  std::filesystem::create_symlink("/proc/self/fd/0", scratch / "in");
  EXPECT_EQ(Bix("path - --svg " + scratch / "in", "a b").exit_code, 2);

  std::filesystem::create_symlink("/proc/self/fd/2", scratch / "log");
  const Outcome outcome = Bix("path " + graph + " --output " + scratch / "log");
  EXPECT_THAT(outcome.err, testing::MatchesRegex(
                               "read [^{]*\\{\"status\": \"optimal\"[^\n]*\n"));
  EXPECT_THAT(Bix("path " + graph + " --checkpoint " + scratch / "log").err,
              HasSubstr("regular file"));
}

}  // namespace
}  // namespace bix
