// The programs, run as a user runs them.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>
#include <thread>

#include "absl/strings/str_split.h"
#include "cli/sweep.h"
#include "support/cases.h"
#include "support/files.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

std::vector<std::string> Command(const std::string& program,
                                 const std::string& arguments) {
  std::vector<std::string> words =
      absl::StrSplit(arguments, ' ', absl::SkipEmpty());
  words.insert(words.begin(), program);
  return words;
}

Outcome Bix(const std::string& arguments, const std::string& input = "") {
  return Process(Command(BIX_PROGRAM, arguments), input).Wait();
}

json JsonOf(const Outcome& outcome, int exit_code = 0) {
  EXPECT_EQ(outcome.exit_code, exit_code) << outcome.err;
  return json::parse(outcome.out);
}

bool Exists(const std::string& path) {
  return Eventually([&] { return std::filesystem::exists(path); });
}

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

TEST(Program, ReadsStandardInputAndSaysWhatItRead) {
  const Scratch scratch;
  const Outcome outcome =
      Bix("path - --from a --json --conflicts " + scratch.Write("c", "b d"),
          "a b 1.5\nb c 2\nc c 1\nb a 1\nc d 9");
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

TEST(Program, PacksTransitionsAndReadsThemBack) {
  const Outcome packed = Bix("coil cube:3 --packed");
  EXPECT_EQ(packed.out, "012012\n");
  EXPECT_EQ(Bix("verify coil cube:3 - --notation packed", packed.out).exit_code,
            0);
  EXPECT_THAT(Bix("path grid:2x2 --packed").err, HasSubstr("for cubes"));
  EXPECT_THAT(Bix("snake cube:21").err, HasSubstr("to 20"));
}

TEST(Scaling, ReportsTheTimeToATarget) {
  const json sweep = JsonOf(Bix(
      "scaling snake cube:9 --at-least 150 --threads 1,2 --repeats 2 --json"));
  EXPECT_EQ(sweep["runs"][1]["compares"], "time_to_target");
  EXPECT_TRUE(sweep["optimum"].is_null());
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

TEST(Program, AnInterruptPrintsAndSaves) {
  for (const int signal : {SIGINT, SIGTERM}) {
    const Scratch scratch;
    Process run(Command(BIX_PROGRAM, "snake cube:9 --json --output " +
                                         scratch / "best" + " --checkpoint " +
                                         scratch / "ckpt"));
    ASSERT_TRUE(Exists(scratch / "best"));
    ASSERT_TRUE(Eventually([&] {
      return json::parse(Contents(scratch / "best"))["length"] > 100;
    }));
    kill(run.id(), signal);
    const json result = JsonOf(run.Wait(), 128 + signal);
    EXPECT_EQ(result["status"], "feasible");
    EXPECT_EQ(result, json::parse(Contents(scratch / "best")));
    EXPECT_EQ(JsonOf(Bix("snake cube:9 --json --time-limit 0 --checkpoint " +
                         scratch / "ckpt"))["path"],
              result["path"]);
  }
}

// With the optimum given, a whole proof has exactly as many expansions each
// time.
class SlowProof : public testing::Test {
 protected:
  std::string arguments() const {
    return "snake cube:6 --from 0 --json --no-symmetry --algorithm bixdfbnb "
           "--start-from " +
           start_;
  }
  std::string saving() const {
    return arguments() + " --checkpoint-every 0.005 --checkpoint " +
           checkpoint_;
  }

  void AwaitNewCheckpoint() const {
    ASSERT_TRUE(Exists(checkpoint_));
    const std::string before = Contents(checkpoint_);
    ASSERT_TRUE(Eventually([&] { return Contents(checkpoint_) != before; }));
  }

  void ExpectWholeProof(const json& result) const {
    EXPECT_EQ(result["status"], "optimal");
    EXPECT_EQ(result["expansions"], JsonOf(Bix(arguments()))["expansions"]);
  }

  Scratch scratch_;
  std::string start_ = scratch_.Write("start", Bix("snake cube:6 --json").out);
  std::string checkpoint_ = scratch_ / "ckpt";
};

TEST_F(SlowProof, SurvivesBeingKilled) {
  for (const char* threads : {"1", "3", "2", "1", "8"}) {
    Process run(Command(BIX_PROGRAM, saving() + " --threads " + threads));
    AwaitNewCheckpoint();
    kill(run.id(), SIGKILL);
    EXPECT_EQ(run.Wait().exit_code, -SIGKILL);
  }
  ExpectWholeProof(JsonOf(Bix(saving())));
}

TEST(SlowProgram, RunningOutOfMemoryIsAnError) {
  const Outcome outcome = Process({"sh", "-c",
                                   "ulimit -v 90000; exec \"$0\" coil cube:7 "
                                   "--algorithm astar --threads 1",
                                   BIX_PROGRAM})
                              .Wait();
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_THAT(outcome.err, HasSubstr("out of memory"));
}

TEST(Scaling, ReportsEachThreadCount) {
  const Scratch scratch;
  const json sweep = JsonOf(
      Bix("scaling snake cube:6 --threads 1,2,999 --repeats 1 --json --svg " +
          scratch / "plot"));
  EXPECT_EQ(sweep["optimum"], 26);
  EXPECT_EQ(sweep["runs"][0]["speedup"], 1);
  EXPECT_EQ(sweep["runs"][1]["threads"], 2);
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
        .seconds = seconds};
  };
  const cli::Sweep sweep(
      {{1, {run(9, 5), run(6, 5), run(3, 5)}}, {4, {run(2, 5)}}}, 2);
  EXPECT_DOUBLE_EQ(sweep.rows[1].speedup, 3);
  EXPECT_DOUBLE_EQ(sweep.rows[1].efficiency, 0.75);
  EXPECT_NEAR(sweep.rows[1].extra_expansions, 0.1, 1e-9);
  EXPECT_THROW(cli::Sweep({{1, {run(1, 5)}}, {2, {run(1, 6)}}}, 2),
               std::runtime_error);
}

// Real ranks, on this machine only, over shared memory.
class SlowMpi : public SlowProof {
 protected:
  void SetUp() override {
    if (std::string_view(BIX_MPI_PROGRAM).empty())
      GTEST_SKIP() << "built without MPI";
  }

  static std::vector<std::string> Mpi(int ranks, const std::string& arguments) {
    std::vector<std::string> command =
        Command("mpirun",
                "--oversubscribe --mca pml ob1 --mca btl self,vader --mca "
                "oob_tcp_if_include lo -n " +
                    std::to_string(ranks));
    if (geteuid() == 0) command.emplace_back("--allow-run-as-root");
    for (const std::string& word :
         Command(BIX_MPI_PROGRAM, arguments + " --threads 1"))
      command.push_back(word);
    return command;
  }
};

TEST_F(SlowMpi, PrintsOneWholeProof) {
  for (const int ranks : {1, 2, 5}) {
    const json result = JsonOf(Process(Mpi(ranks, arguments())).Wait());
    EXPECT_EQ(result["threads"], ranks);
    ExpectWholeProof(result);
  }
  EXPECT_EQ(JsonOf(Process(Mpi(2, "cycle - --json"), "a b\nb c\nc a\n")
                       .Wait())["length"],
            3);
}

TEST_F(SlowMpi, WarnsOfMoreThreadsThanCores) {
  std::vector<std::string> command = Mpi(1, "coil cube:4 --quiet");
  EXPECT_THAT(Process(command).Wait().err,
              testing::Not(HasSubstr("--bind-to")));
  command.back() = std::to_string(std::thread::hardware_concurrency() + 1);
  EXPECT_THAT(Process(command).Wait().err, HasSubstr("--bind-to none"));
}

TEST_F(SlowMpi, SaysAnErrorOnce) {
  const Outcome outcome = Process(Mpi(2, "snake cube:0")).Wait();
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err, HasSubstr("bix: "));
  EXPECT_EQ(outcome.err.find("bix: "), outcome.err.rfind("bix: "));
}

TEST_F(SlowMpi, AKilledRankEndsTheJobAndTheRunMovesOn) {
  JsonOf(Bix(saving() + " --expansion-limit 5000"));
  Process job(Mpi(5, saving()));
  AwaitNewCheckpoint();
  ASSERT_EQ(Process({"pkill", "-KILL", "--newest", "--parent",
                     std::to_string(job.id())})
                .Wait()
                .exit_code,
            0);
  const Outcome outcome = job.Wait();
  EXPECT_NE(outcome.exit_code, 0);
  EXPECT_THAT(outcome.out, testing::Not(HasSubstr("optimal")));
  JsonOf(Process(Mpi(2, saving() + " --expansion-limit 100000")).Wait());
  ExpectWholeProof(JsonOf(Bix(saving())));
}

TEST(Program, AWarningSurvivesQuietAndIsInTheJson) {
  const Outcome outcome =
      Bix("path - --quiet --json", "from,to,road,km\na,b,M1,5");
  EXPECT_THAT(outcome.err, HasSubstr("warning: the numbers in column 'km'"));
  EXPECT_THAT(JsonOf(outcome)["warnings"][0].get<std::string>(),
              HasSubstr("--weight"));
  for (const char* command : {"path - --estimate --time-limit 0.2 --json",
                              "scaling path - --repeats 1 --json"})
    EXPECT_EQ(JsonOf(Bix(command, "1,2.0\n2,3"))["warnings"].size(), 1U)
        << command;
  const json settled = JsonOf(Bix("path - --json --weight km --columns to,from",
                                  "from,to,road,km\na,b,M1,5"));
  EXPECT_EQ(settled["weight"], 5);
  EXPECT_EQ(settled["warnings"], json::array());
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
                               "read [^{]*\\{\"status\": \"optimal\"[^{]*"));
  EXPECT_THAT(Bix("path " + graph + " --checkpoint " + scratch / "log").err,
              HasSubstr("regular file"));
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
  EXPECT_THAT(Bix("coil cube:9 --time-limit 0 --all " + scratch / "all").out,
              HasSubstr("the list is incomplete"));
  EXPECT_EQ(Bix("verify coil cube:3 - --symmetric", "012012").exit_code, 0);
  EXPECT_THAT(
      Bix("verify coil cube:4 - --symmetric --notation packed", "01203123").err,
      HasSubstr("not symmetric"));
}

}  // namespace
}  // namespace bix
