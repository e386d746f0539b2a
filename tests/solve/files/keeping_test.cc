// No run loses what an earlier one, or one beside it, has left in a file.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <thread>

#include "support/cases.h"
#include "support/files.h"

namespace bix {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Keeping : public testing::Test {
 protected:
  Result Solve(Options options, const Problem& problem = {Kind::kSnake}) const {
    options.threads = 1;
    return solve(cube_, problem, options);
  }
  std::string Refusal(const Options& options,
                      const Problem& problem = {Kind::kSnake}) const {
    return ErrorOf([&] { Solve(options, problem); });
  }
  json Held() const { return json::parse(Contents(file_)); }
  std::ptrdiff_t FileCount() const {
    return std::distance(fs::directory_iterator(scratch_ / "."), {});
  }

  const Scratch scratch_;
  const std::string file_ = scratch_ / "file";
  const Graph cube_ = Graph::cube(6);
};

TEST_F(Keeping, ABetterAnswerStaysUnlessOverwritten) {
  EXPECT_THAT(Solve({.output = file_}).kept, IsEmpty());
  const std::string best = Contents(file_);
  EXPECT_THAT(Solve({.time_limit = 0, .output = file_}).kept,
              ElementsAre(HasSubstr("an answer of 26, where this run has")));
  EXPECT_EQ(Contents(file_), best);
  EXPECT_THAT(Solve({.time_limit = 0, .output = file_, .overwrite = true}).kept,
              IsEmpty());
  EXPECT_LT(Held()["length"], 26);
  Solve({.output = file_});
  EXPECT_EQ(Held()["length"], 26);
  EXPECT_EQ(FileCount(), 1);
}

TEST_F(Keeping, SoDoesAProofOfTheSameAnswerOrOfNone) {
  const Result proof = Solve({.output = file_});
  EXPECT_THAT(
      Solve({.time_limit = 0, .start = proof.path, .output = file_}).kept,
      ElementsAre(HasSubstr("lower bound")));
  EXPECT_EQ(Held()["status"], "optimal");

  const Problem none = {.kind = Kind::kSnake, .from = 0, .to = 1, .via = {63}};
  Solve({.output = file_}, none);
  Solve({.time_limit = 0, .output = file_}, none);
  EXPECT_EQ(Held()["status"], "infeasible");
}

TEST_F(Keeping, AnAnswerCountsByWhatItIsAndNotByWhatItSays) {
  const std::string released =
      Contents(fs::path(BIX_FIXTURES) / "v1-coil-cube6.json");
  for (const std::string& better : {released, std::string("0 1 3 7 6 4\n")}) {
    scratch_.Write("file", better);
    Solve({.time_limit = 0, .output = file_}, {Kind::kCoil});
    EXPECT_EQ(Contents(file_), better);
  }
  for (const std::string& other :
       {released, std::string(R"({"length": 99, "path": [0, 1, 3, 2]})"),
        std::string("\xff{")}) {
    scratch_.Write("file", other);
    Solve({.time_limit = 0, .output = file_});
    EXPECT_EQ(Held()["problem"], "snake");
  }
}

TEST_F(Keeping, ParallelJobsLeaveTheBestOfTheirAnswers) {
  const std::vector<Vertex> snake = Solve({}).path;
  for (int trial = 0; trial < 10; ++trial) {
    fs::remove(file_);
    std::vector<std::jthread> jobs;
    jobs.reserve(8);
    for (int i = 0; i < 8; ++i) {
      jobs.emplace_back([&, length = (i + trial) % 8 + 10] {
        Solve({.time_limit = 0,
               .start = {snake.begin(), snake.begin() + length + 1},
               .output = file_});
      });
    }
    jobs.clear();
    ASSERT_EQ(Held()["length"], 17);
  }
  EXPECT_EQ(FileCount(), 1);
}

TEST_F(Keeping, AStrongerLedgerStaysAndAnotherQuestionsAlways) {
  Solve({.ledger = file_});
  const std::string proof = Contents(file_);
  EXPECT_THAT(Solve({.time_limit = 0, .ledger = file_}).kept,
              ElementsAre(HasSubstr("a bound of 26")));
  EXPECT_THAT(Refusal({.ledger = file_, .overwrite = true}, {Kind::kCoil}),
              HasSubstr("another question"));
  EXPECT_THAT(Refusal({.ledger = file_}, {Kind::kSnake, 0, 63}),
              HasSubstr("another question"));
  EXPECT_THAT(Refusal({.output = file_, .overwrite = true}),
              HasSubstr("would replace the ledger"));
  EXPECT_THAT(Refusal({.all = file_}), HasSubstr("would replace the ledger"));
  EXPECT_EQ(Contents(file_), proof);
  Solve({.time_limit = 0, .ledger = file_, .overwrite = true});
  EXPECT_NE(Contents(file_), proof);
}

TEST_F(Keeping, NoOtherFileTakesACheckpointsPlace) {
  Solve({.time_limit = 0, .checkpoint = file_});
  const std::string saved = Contents(file_);
  for (const auto role : {&Options::output, &Options::all, &Options::ledger}) {
    Options options = {.overwrite = true};
    options.*role = file_;
    EXPECT_THAT(Refusal(options), HasSubstr("would replace the checkpoint"));
    options.checkpoint = options.*role = scratch_ / "new";
    EXPECT_THAT(Refusal(options), HasSubstr("name the same file"));
  }
  EXPECT_EQ(Contents(file_), saved);
}

TEST_F(Keeping, AStartIsReplacedOnlyByAnAnswerToItsQuestion) {
  const Options options = {
      .output = file_,
      .other_files = {{"the start", file_, /*holds_start=*/true}}};
  solve(Graph::cube(5), {Kind::kSnake}, {.output = file_});
  EXPECT_THAT(Refusal(options), HasSubstr("name the same file"));
  scratch_.Write("file", "n,actions\n6,012\n6,0120\n");
  EXPECT_THAT(Refusal(options), HasSubstr("name the same file"));
  scratch_.Write("file", "0 1 3 7\n");
  Solve(options);
  EXPECT_EQ(Held()["length"], 26);
}

TEST_F(Keeping, ASecondJobOnACheckpointOrAListIsRefused) {
  for (const auto role : {&Options::checkpoint, &Options::all}) {
    Options second;
    second.*role = file_;
    Options first = second;
    std::string refusal;
    first.on_progress = [&](const Progress&) { refusal = Refusal(second); };
    Solve(first);
    EXPECT_THAT(refusal, HasSubstr("in use by another job"));
    EXPECT_EQ(Refusal(second), "no error");
    fs::remove(file_);
  }
  EXPECT_EQ(FileCount(), 0);
}

TEST_F(Keeping, AListCutShortGrowsBesideTheEarlierOne) {
  const Problem problem = {Kind::kSnake, 0};
  Options options = {.algorithm = Algorithm::kBixdfbnb};
  const std::int64_t proof = Solve(options, problem).expansions;
  options.all = file_;
  const Result whole = Solve(options, problem);
  const std::string list = Contents(file_);
  options.checkpoint = scratch_ / "checkpoint";
  for (const std::int64_t limit :
       {std::int64_t{1}, proof + 1000, whole.expansions / 10}) {
    options.expansion_limit = limit;
    const Result part = Solve(options, problem);
    EXPECT_LT(part.count, whole.count);
    EXPECT_THAT(part.kept, ElementsAre(HasSubstr("earlier list")));
    EXPECT_EQ(Contents(file_), list);
  }
  EXPECT_NE(Contents(file_ + ".partial"), "");
  options.expansion_limit.reset();
  for (int run = 0; run < 2; ++run)
    EXPECT_EQ(Solve(options, problem).count, whole.count);
  EXPECT_EQ(Contents(file_).size(), list.size());
  EXPECT_EQ(FileCount(), 2);
}

TEST_F(Keeping, AFileThatCannotBeWrittenAtTheEndIsReported) {
  for (const auto role :
       {&Options::checkpoint, &Options::ledger, &Options::output}) {
    fs::create_directory(scratch_ / "folder");
    Options options = {.on_progress = [&](const Progress&) {
      fs::remove_all(scratch_ / "folder");
    }};
    options.*role = scratch_ / "folder/file";
    const Result result = Solve(options);
    EXPECT_EQ(result.length, 26);
    EXPECT_THAT(result.unsaved, ElementsAre(HasSubstr("cannot write")));
  }
}

TEST_F(Keeping, AReadOnlyFileStaysAndAPrivateOneStaysPrivate) {
  scratch_.Write("file", "mine");
  fs::permissions(file_, fs::perms::owner_read);
  EXPECT_THAT(Refusal({.output = file_, .overwrite = true}),
              HasSubstr("read-only"));
  EXPECT_THROW(replace_file(file_, "theirs"), std::system_error);
  EXPECT_EQ(Contents(file_), "mine");

  constexpr fs::perms kPrivate = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(file_, kPrivate);
  int drafts = 0;
  Solve({.on_progress =
             [&](const Progress&) {
               if (!fs::exists(file_ + ".partial")) return;
               ++drafts;
               EXPECT_EQ(fs::status(file_ + ".partial").permissions(),
                         kPrivate);
             },
         .all = file_});
  EXPECT_GT(drafts, 0);
  Solve({.output = file_});
  EXPECT_EQ(fs::status(file_).permissions(), kPrivate);
}

}  // namespace
}  // namespace bix
