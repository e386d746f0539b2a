// Real processes that are interrupted, killed, or spread over MPI ranks.
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "bix/solve.h"
#include "cli/run_program.h"

namespace bix {
namespace {

using nlohmann::json;
using testing::HasSubstr;

bool Exists(const std::string& path) {
  return Eventually([&] { return std::filesystem::exists(path); });
}

TEST(Program, AnInterruptPrintsAndSaves) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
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

TEST(Program, AFinalSaveThatFailsGivesExitCode1) {
  for (const std::string flag : {"--checkpoint", "--ledger"}) {
    const Scratch scratch;
    std::filesystem::create_directory(scratch / "folder");
    Process run(Command(BIX_PROGRAM, "snake cube:8 --json --output " +
                                         scratch / "best " + flag + " " +
                                         scratch / "folder/file"));
    ASSERT_TRUE(Exists(scratch / "best"));
    std::filesystem::remove_all(scratch / "folder");
    kill(run.id(), SIGTERM);
    const Outcome outcome = run.Wait();
    EXPECT_EQ(JsonOf(outcome, 1)["status"], "feasible");
    EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
  }
}

TEST(Program, SaysWhatItKeptEvenWhenQuiet) {
  const Scratch scratch;
  const std::string command =
      "snake cube:6 --quiet --output " + scratch / "best";
  Bix(command);
  EXPECT_THAT(Bix(command + " --time-limit 0").err, HasSubstr("bix: kept "));
  EXPECT_EQ(Bix(command + " --start-from " + scratch / "best").err, "");
  EXPECT_THAT(Bix("verify snake cube:6 " + scratch / "best").err,
              HasSubstr("not checked"));
  EXPECT_EQ(Bix(command + " --time-limit 0 --overwrite").err, "");
  const json held = json::parse(Contents(scratch / "best"));
  EXPECT_LT(held["length"], 26);
  EXPECT_EQ(held["question"]["graph"], "cube:6");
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

  // Its output is a pipe that nothing reads. So however fast it runs, it is
  // still there to be killed, and has printed nothing.
  std::string held() const {
    const std::string pipe = scratch_ / "pipe";
    mkfifo(pipe.c_str(), S_IRWXU);
    return saving() + " --output " + pipe;
  }

  // Every run saves at least once, with a new count of runs.
  void AwaitCheckpointAfter(const std::string& before) const {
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
    const std::string before = Contents(checkpoint_);
    Process run(Command(BIX_PROGRAM, held() + " --threads " + threads));
    AwaitCheckpointAfter(before);
    kill(run.id(), SIGKILL);
    EXPECT_EQ(run.Wait().exit_code, -SIGKILL);
  }
  ExpectWholeProof(JsonOf(Bix(saving())));
}

TEST(SlowProgram, RunningOutOfMemoryIsAnError) {
  const Outcome outcome =
      Process({"sh", "-c",
               "ulimit -v 90000; exec \"$0\" coil cube:7 "
               "--algorithm astar --threads 1 --memory 1024",
               BIX_PROGRAM})
          .Wait();
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_THAT(outcome.err, HasSubstr("out of memory"));
}

TEST(SlowProgram, ByDefaultItKeepsWithinWhatTheSystemAllows) {
  const Outcome outcome = Process({"sh", "-c",
                                   "ulimit -v 120000; exec \"$0\" coil cube:7 "
                                   "--algorithm astar --threads 1 --json",
                                   BIX_PROGRAM})
                              .Wait();
  EXPECT_EQ(JsonOf(outcome)["stop_reason"], "memory_limit");
}

TEST(SlowProgram, KeepsWithinItsMemoryOnManyThreads) {
  for (const std::string work : {"snake grid:12x12", "path grid:300x300",
                                 "coil cube:8 --at-least 104"}) {
    Process run(Command(BIX_PROGRAM,
                        work + " --threads 32 --memory 150 --time-limit 2"));
    const Outcome outcome = run.Wait();
    EXPECT_EQ(outcome.exit_code, 0);
    EXPECT_LE(outcome.peak_mib, 165) << work;
  }
}

// Elimination frees many small tables, and then takes a few large ones.
TEST(SlowProgram, KeepsWithinItsMemoryAsEliminationStartsAgain) {
  const Outcome outcome =
      Process(
          Command(BIX_PROGRAM,
                  "coil grid:15x15 --threads 2 --memory 170 --time-limit 6"))
          .Wait();
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_LE(outcome.peak_mib, 170);
}

TEST(SlowProgram, RunningOutOfThreadsIsAnError) {
  const Outcome outcome = Process({"sh", "-c",
                                   "ulimit -s 8192; ulimit -v 500000; exec "
                                   "\"$0\" coil cube:7 --threads 128",
                                   BIX_PROGRAM})
                              .Wait();
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_THAT(outcome.err, HasSubstr("of 128 threads could start"));
}

// Real ranks, on this machine only, over shared memory.
class SlowMpi : public SlowProof {
 protected:
  void SetUp() override {
    if (std::string_view(BIX_MPI_PROGRAM).empty())
      GTEST_SKIP() << "built without MPI";
  }

  static std::vector<std::string> Mpi(int ranks, const std::string& arguments,
                                      const char* program = BIX_MPI_PROGRAM) {
    std::vector<std::string> command =
        Command("mpirun",
                "--oversubscribe --mca pml ob1 --mca btl self,vader --mca "
                "oob_tcp_if_include lo -n " +
                    std::to_string(ranks));
    if (geteuid() == 0) command.emplace_back("--allow-run-as-root");
    for (const std::string& word : Command(program, arguments + " --threads 1"))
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

TEST_F(SlowMpi, UsesTheJobsCoresOrSaysWhyNot) {
  const auto run = [](int ranks, const char* binding) {
    std::vector<std::string> command = Mpi(ranks, "coil cube:4 --json");
    command.resize(command.size() - 2);
    command.insert(command.begin() + 1, {"--bind-to", binding});
    return Process(command).Wait();
  };
  const Outcome unbound = run(2, "none");
  EXPECT_EQ(JsonOf(unbound)["threads"], std::max(default_threads(), 2));
  EXPECT_THAT(unbound.err, testing::Not(HasSubstr("bound to")));
  const Outcome bound = run(1, "hwthread");
  EXPECT_EQ(JsonOf(bound)["threads"], 1);
  EXPECT_EQ(bound.err.find("bound to 1 of") != std::string::npos,
            default_threads() > 1);
}

TEST_F(SlowMpi, SendsALongMessageInChunks) {
  EXPECT_EQ(Process(Mpi(3, "100000 999", BIX_MPI_EXCHANGE)).Wait().exit_code,
            0);
}

TEST_F(SlowMpi, SaysAnErrorOnce) {
  const Outcome outcome = Process(Mpi(2, "snake cube:0")).Wait();
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err, HasSubstr("bix: "));
  EXPECT_EQ(outcome.err.find("bix: "), outcome.err.rfind("bix: "));
}

TEST_F(SlowMpi, AKilledRankEndsTheJobAndTheRunMovesOn) {
  JsonOf(Bix(saving() + " --expansion-limit 5000"));
  const std::string before = Contents(checkpoint_);
  Process job(Mpi(5, held()));
  AwaitCheckpointAfter(before);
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

}  // namespace
}  // namespace bix
