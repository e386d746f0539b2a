#include "solve/checkpoint.h"

#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>

#include "search/dfs/branch_json.h"
#include "support/cases.h"
#include "support/files.h"

namespace bix {
namespace {

using testing::HasSubstr;

class Checkpoint : public testing::Test {
 protected:
  // Stops at seeded points, and resumes with any policy and number of threads.
  Result ResumeToTheEnd(const Graph& graph, const Problem& problem,
                        Options options, int longest_run, Random random,
                        const std::function<void(const Result&)>& check) {
    options.checkpoint = path_;
    std::filesystem::remove(path_);
    for (bool first = true;; first = false) {
      options.expansion_limit = random.Below(longest_run);
      options.threads = std::array{1, 1, 2, 7}[random.Below(4)];
      if (graph.dimension() == 0)
        options.policy = static_cast<Policy>(random.Below(4));
      Result result = SolveWith(graph, problem, options);
      EXPECT_EQ(result.resumed, !first);
      check(result);
      if (result.stop_reason == StopReason::kFinished || HasFailure())
        return result;
    }
  }

  // Expects a refusal that leaves the file as it was.
  std::string Refusal(const std::string& contents, const Graph& graph,
                      const Problem& problem, Options options = {}) {
    options.checkpoint = scratch_.Write("refused", contents);
    std::string error = ErrorOf([&] { solve(graph, problem, options); });
    EXPECT_EQ(Contents(options.checkpoint), contents);
    return error;
  }

  std::string Saved() {
    solve(cube_, {Kind::kCoil},
          {.threads = 1, .expansion_limit = 100, .checkpoint = path_});
    return Contents(path_);
  }

  Scratch scratch_;
  std::string path_ = scratch_ / "run.ckpt";
  Graph cube_ = Graph::cube(6);
};

TEST_F(Checkpoint, ParallelResumesAgreeWithBruteForce) {
  for (int seed = 0; seed < Seeds(400) && !HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Case c = seed % 3 == 0 ? RandomCubeCase(seed) : RandomCase(seed);
    const Options options = {.algorithm = seed % 2 == 0 ? Algorithm::kAuto
                                                        : Algorithm::kBixdfbnb};
    const auto check = [&](const Result& result) {
      EXPECT_TRUE(Brackets(c, result));
    };
    EXPECT_TRUE(
        Proves(c, ResumeToTheEnd(c.graph, c.problem, options,
                                 seed % 3 == 0 ? 60 : 8, Random(seed), check)));
  }
}

TEST_F(Checkpoint, ParallelResumesExpandWhatAnUninterruptedRunDoes) {
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    const Options options = {.algorithm = Algorithm::kBixdfbnb,
                             .threads = 1,
                             .start = solve(cube_, {kind}).path};
    const Result whole = solve(cube_, {kind}, options);
    for (int seed = 0; seed < Seeds(5); ++seed) {
      const auto check = [](const Result& result) {
        EXPECT_GE(result.upper_bound, 26);
      };
      const Result pieces = ResumeToTheEnd(
          cube_, {kind}, options, static_cast<int>(whole.expansions / 20),
          Random(seed), check);
      EXPECT_EQ(pieces.expansions, whole.expansions);
    }
  }
}

TEST_F(Checkpoint, AFinishedProofIsReturnedAtOnce) {
  const Result first = solve(cube_, {Kind::kCoil}, {.checkpoint = path_});
  const Result again =
      solve(cube_, {Kind::kCoil}, {.expansion_limit = 0, .checkpoint = path_});
  EXPECT_EQ(again.status, Status::kOptimal);
  EXPECT_EQ(again.path, first.path);
  EXPECT_EQ(again.proved_by, first.proved_by);
}

TEST_F(Checkpoint, RefusesEveryTruncationAndEveryChangedByte) {
  const std::string good = Saved();
  for (std::size_t i = 0; i < good.size(); i += i < 50 ? 1 : 7) {
    EXPECT_THAT(Refusal(good.substr(0, i), cube_, {Kind::kCoil}),
                HasSubstr("is cut short"))
        << i;
    std::string changed = good;
    changed[i] ^= 1;
    EXPECT_THAT(Refusal(changed, cube_, {Kind::kCoil}),
                HasSubstr("checkpoint " + scratch_ / "refused"))
        << i;
  }
}

TEST_F(Checkpoint, RefusesByName) {
  const std::string good = Saved();
  std::string newer = good;
  newer[good.find(' ') + 1] = '9';
  EXPECT_THAT(Refusal(newer, cube_, {Kind::kCoil}), HasSubstr("newer"));
  EXPECT_THAT(Refusal(good + " ", cube_, {Kind::kCoil}), HasSubstr("damaged"));
  EXPECT_THAT(Refusal("0 1\n", cube_, {Kind::kCoil}),
              HasSubstr("not a bix checkpoint"));
  EXPECT_THAT(Refusal(good, cube_, {Kind::kSnake}),
              HasSubstr("another problem (it differs in: kind)"));
  EXPECT_THAT(Refusal(good, Graph::cube(6, {9}), {Kind::kCoil}),
              HasSubstr("differs in: graph"));
  EXPECT_THAT(Refusal(good, cube_, {Kind::kCoil, 3}),
              HasSubstr("differs in: from"));
  EXPECT_THAT(Refusal(good, cube_, {Kind::kCoil}, {.symmetry = false}),
              HasSubstr("other pruning rules"));
}

TEST_F(Checkpoint, RefusesOpenWorkThatIsNoWalk) {
  const Problem problem = {Kind::kCoil};
  const Instance instance(cube_, problem);
  const CheckpointFile file(path_, instance);
  Saved();
  Snapshot good;
  file.Load([&](Snapshot snapshot) { good = std::move(snapshot); });
  for (const Branch& branch : {Branch{{}, {{0, {9999, -1}, 30}}},
                               Branch{{{0, -1}}, {{1, {9999, -1}, 30}}},
                               Branch{{{0, -1}}, {{1, {-1, -1}, 30}}},
                               Branch{{}, {{3, {1, -1}, 30}}}}) {
    good.methods[0].parts[0]["branches"] = Branches{branch};
    file.Save(good);
    EXPECT_THAT(Refusal(Contents(path_), cube_, problem),
                HasSubstr("does not fit"));
  }
}

TEST_F(Checkpoint, ListsOnlyTheRootsThatAreOpened) {
  solve(Graph::grid(300, 300), {Kind::kPath},
        {.algorithm = Algorithm::kBixdfbnb,
         .expansion_limit = 2,
         .checkpoint = path_});
  EXPECT_LT(std::filesystem::file_size(path_), 30'000);
}

// The only cycle is a triangle of the last vertices, in the last batch of
// roots.
TEST_F(Checkpoint, KeepsTheRootsThatAreNotOpened) {
  std::vector<Edge> edges = {{4000, 4001}, {4001, 4002}, {4000, 4002}};
  for (Vertex v = 0; v < 4000; ++v) edges.push_back({v, v / 4 * 4});
  const Graph graph = Graph::from_edges(4003, edges);
  const Options options = {.algorithm = Algorithm::kBixdfbnb,
                           .expansion_limit = 0,
                           .checkpoint = path_};
  EXPECT_EQ(solve(graph, {Kind::kCycle}, options).status, Status::kUnknown);
  EXPECT_EQ(solve(graph, {Kind::kCycle},
                  {.algorithm = Algorithm::kBixdfbnb, .checkpoint = path_})
                .length,
            3);
}

TEST_F(Checkpoint, KeepsTheWorkOfAMethodThatARunDoesNotUse) {
  Options search = {.algorithm = Algorithm::kBixdfbnb,
                    .threads = 1,
                    .start = solve(cube_, {Kind::kSnake}).path};
  const std::int64_t whole = solve(cube_, {Kind::kSnake}, search).expansions;
  Options pause = search;
  pause.checkpoint = search.checkpoint = path_;
  pause.expansion_limit = 1000;
  solve(cube_, {Kind::kSnake}, pause);
  pause.algorithm = Algorithm::kAstar;
  pause.expansion_limit = 10;
  solve(cube_, {Kind::kSnake}, pause);
  EXPECT_EQ(solve(cube_, {Kind::kSnake}, search).expansions, whole + 10);
}

// A limit on the size of files makes writes fail as a full disk does.
TEST_F(Checkpoint, AFailedSaveWarnsAndKeepsTheLastOne) {
  const std::string good = Saved();
  std::vector<std::string> warnings;
  Options options = {.checkpoint = path_};
  options.on_warning = [&](const std::string& warning) {
    warnings.push_back(warning);
  };
  rlimit before = {};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit tiny = {64, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &tiny);
  const Result result = solve(cube_, {Kind::kCoil}, options);
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);

  EXPECT_EQ(result.status, Status::kOptimal);
  EXPECT_THAT(warnings,
              testing::ElementsAre(HasSubstr("cannot write " + path_)));
  EXPECT_EQ(Contents(path_), good);
  EXPECT_EQ(
      std::distance(std::filesystem::directory_iterator(scratch_ / "."), {}),
      1);
}

}  // namespace
}  // namespace bix
