#include <gmock/gmock.h>

#include "solve/checkpoint.h"
#include "solve/methods.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/test_bed.h"

namespace bix {
namespace {

class ReleasedFiles : public testing::Test {
 protected:
  std::string CopyOf(const std::string& name) const {
    return scratch_.Write(name,
                          Contents(std::filesystem::path(BIX_FIXTURES) / name));
  }

  // A method that holds only the work that the checkpoint has for it.
  std::unique_ptr<Method> Resumed(TestBed& bed, const std::string& name) const {
    std::unique_ptr<Method> resumed;
    for (auto& method : MakeMethods(bed.context)) {
      if (method->name() == name) resumed = std::move(method);
    }
    CheckpointFile(CopyOf("v2-" + name + ".ckpt"), bed.instance)
        .Load([&](const Snapshot& snapshot) {
          bed.incumbent.Adopt(snapshot.known.best);
          bed.incumbent.TightenUpperBound(snapshot.known.upper_bound);
          const auto& parts =
              std::ranges::find(snapshot.methods, name, &SavedMethod::name)
                  ->parts;
          EXPECT_FALSE(parts.empty()) << name;
          for (const State& part : parts) resumed->As<Saving>()->Load(part);
        });
    return resumed;
  }

  // The saved work alone must lead to the optimum, and to a proof of it.
  void ExpectProof(const std::string& name, const Graph& graph,
                   const Problem& problem, Algorithm algorithm,
                   Value optimum) const {
    SCOPED_TRACE(name);
    TestBed bed(graph, problem, {.algorithm = algorithm, .threads = 1});
    const auto method = Resumed(bed, name);
    EXPECT_GT(method->Synchronize().width, 0);
    while (method->Synchronize().width > 0)
      bed.Turn(*method, 10 * kMillisecond);
    EXPECT_LE(method->Synchronize().bound, optimum);
    EXPECT_EQ(bed.incumbent.value(), optimum);
  }

  Scratch scratch_;
  std::string path_ = scratch_ / "run.ckpt";
  Graph cube_ = Graph::cube(6);
};

// Never remake these files: they stand for what users have stored.
TEST_F(ReleasedFiles, FilesOfFormatVersion1StillOpen) {
  const std::filesystem::path fixtures = BIX_FIXTURES;
  const auto resume = [&](const char* name, const Graph& graph,
                          const Problem& problem) {
    Result result = solve(graph, problem, {.checkpoint = CopyOf(name)});
    EXPECT_TRUE(result.resumed);
    EXPECT_EQ(result.status, Status::kOptimal);
    return result.length;
  };
  EXPECT_EQ(resume("v1-coil-cube6.ckpt", cube_, {Kind::kCoil}), 26);
  EXPECT_EQ(resume("v1-snake-grid6x6.ckpt", Graph::grid(6, 6), {Kind::kSnake}),
            23);

  // Their work is kept: a run that may not expand has their open pairs to show.
  const std::string old = Contents(fixtures / "v1-coil-cube6.ckpt");
  solve(cube_, {Kind::kCoil},
        {.algorithm = Algorithm::kBixdfbnb,
         .expansion_limit = 0,
         .checkpoint = scratch_.Write("run.ckpt", old)});
  const auto body = [](const std::string& file) {
    return State::parse(file.substr(file.find('\n')));
  };
  EXPECT_EQ(body(Contents(path_))["methods"][0]["parts"][0]["branches"],
            body(old)["branches"]);

  const auto solutions =
      read_solutions(Source::from_file(fixtures / "v1-coil-cube6.json"), cube_);
  EXPECT_EQ(verify_solution(cube_, {Kind::kCoil}, solutions.at(0)).length, 26);
}

TEST_F(ReleasedFiles, EachMethodOfVersion2FinishesItsProof) {
  ExpectProof("search", cube_, {Kind::kSnake}, Algorithm::kBixdfbnb, 26);
  ExpectProof("astar", Graph::cube(5), {Kind::kSnake}, Algorithm::kAstar, 13);
  ExpectProof("xmm", Graph::grid(4, 4), {Kind::kPath, 0, 15}, Algorithm::kXmm,
              14);
  ExpectProof("elimination", Graph::grid(6, 40), {Kind::kSnake},
              Algorithm::kAuto, 151);
}

using SlowReleasedFiles = ReleasedFiles;

// Subcubes refuse the file if their digest changes. Then keep the old rules.
TEST_F(SlowReleasedFiles, SubcubesAndTheRelaxationFinishTheirProofs) {
  ExpectProof("subcubes", Graph::cube(7), {Kind::kCoil}, Algorithm::kSubcubes,
              48);
  ExpectProof("relaxation", load_graph(CopyOf("v2-relaxation.edges")).graph,
              {Kind::kCoil}, Algorithm::kAuto, 2589);
}

// This one is of the 8-cube, and has open parts of classes.
TEST_F(ReleasedFiles, SubcubesTakeUpTheirReleasedParts) {
  const Result result = solve(Graph::cube(8), {Kind::kCoil},
                              {.algorithm = Algorithm::kSubcubes,
                               .time_limit = 0,
                               .checkpoint = CopyOf("v2-subcubes-parts.ckpt")});
  EXPECT_TRUE(result.resumed);
  EXPECT_EQ(result.upper_bound, 116);
}

TEST_F(ReleasedFiles, SubcubesRefuseWorkUnderOtherRules) {
  const Graph cube = Graph::cube(7);
  TestBed bed(cube, {Kind::kCoil});
  const auto method = Resumed(bed, "subcubes");
  State part = method->As<Saving>()->Save();
  part["rules"] = "0123456789abcdef";
  EXPECT_THAT(ErrorOf([&] { method->As<Saving>()->Load(part); }),
              testing::HasSubstr("other rules"));
}

TEST_F(ReleasedFiles, PopulationsOfVersion2AreKept) {
  const Graph nine = Graph::cube(9);
  TestBed crystals(nine, {Kind::kCoil});
  EXPECT_EQ(Resumed(crystals, "crystals")
                ->As<Saving>()
                ->Save()
                .at("vertices")
                .get_binary()
                .size(),
            880);
  const Graph eight = Graph::cube(8);
  TestBed codes(eight, {.kind = Kind::kCoil, .spread = 3});
  EXPECT_EQ(Resumed(codes, "codes")->As<Saving>()->Save().size(), 44);
}

// The release proved an optimum of 20 here.
TEST_F(ReleasedFiles, AFalseBoundIsDropped) {
  const Graph graph = load_graph(CopyOf("v2-false-bound.edges"),
                                 {.directed = true, .multigraph = true})
                          .graph;
  const Case c(graph, {.kind = Kind::kTrail,
                       .conflicts = {{graph.at("4"), graph.at("2")},
                                     {graph.at("2"), graph.at("4")}}});
  std::vector<std::string> warnings;
  const Options options = {.threads = 1,
                           .checkpoint = CopyOf("v2-false-bound.ckpt"),
                           .on_warning = [&](const std::string& warning) {
                             warnings.push_back(warning);
                           }};
  Options stopped = options;
  stopped.time_limit = 0;
  const Result opened = solve(graph, c.problem, stopped);
  EXPECT_EQ(opened.length, 20);
  EXPECT_TRUE(opened.resumed && Brackets(c, opened));
  EXPECT_TRUE(Proves(c, solve(graph, c.problem, options)));
  EXPECT_THAT(warnings,
              testing::ElementsAre(testing::HasSubstr("could be false")));
}

TEST_F(ReleasedFiles, AListOfVersion2IsFinished) {
  const std::string list = CopyOf("v2-all.jsonl");
  const std::string before = Contents(list);
  const Result result = solve(Graph::cube(5), {Kind::kSnake},
                              {.algorithm = Algorithm::kBixdfbnb,
                               .checkpoint = CopyOf("v2-all.ckpt"),
                               .all = list});
  EXPECT_TRUE(result.resumed && result.count_complete);
  EXPECT_EQ(result.count, 4);
  EXPECT_EQ(Contents(list), before);
}

}  // namespace
}  // namespace bix
