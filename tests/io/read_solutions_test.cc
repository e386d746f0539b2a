// Reading solutions and conflicts; writing results.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "instances.h"
#include "support/cases.h"
#include "support/files.h"

namespace bix {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Vertex> PathIn(const std::string& text, const Graph& graph,
                           Notation notation = Notation::kDetect) {
  return read_solutions({"f", text}, graph, notation).at(0).path;
}

std::string FaultIn(const std::string& text, const Graph& graph, Kind kind) {
  return verify_solution(graph, {kind},
                         read_solutions({"f", text}, graph).at(0))
      .fault;
}

TEST(ReadSolutions, ACoilAsPeoplePublishIt) {
  for (const char* text :
       {"0 1 3 7 6 4", "[0, 1, 3, 7, 6, 4, 0]",
        "000\n001\n011\n111\n110\n100\n", "0,1,2,0,1,2", "(0 1 2\r\n0 1 2)",
        "012012", "012\n012", "01201", "# a coil\n0 1 2 0 1",
        R"({"path": [0,1,3,7,6,4], "length": 6})",
        R"({"transitions": [0,1,2,0,1,2]})",
        "N;Length;Actions;Vertices\n3.0;6;0 1 2 0 1 2;0 1 3 7 6 4"}) {
    for (const int dimension : {3, 5}) {
      EXPECT_THAT(PathIn(text, Graph::cube(dimension)),
                  ElementsAre(0, 1, 3, 7, 6, 4))
          << text;
    }
  }
  EXPECT_THAT(PathIn("aB0", Graph::cube(12)), ElementsAre(0, 1024, 3072, 3073));
  EXPECT_THAT(PathIn("10 11 0", Graph::cube(12)),
              ElementsAre(0, 1024, 3072, 3073));
  EXPECT_THAT(PathIn("1201", Graph::cube(12), Notation::kHex),
              ElementsAre(0, 2, 6, 7, 5));
}

TEST(ReadSolutions, TwoWalksNeedAFlag) {
  const Graph cube = Graph::cube(4);
  EXPECT_THAT(ErrorOf([&] { PathIn("0 1 3", cube); }), HasSubstr("--notation"));
  EXPECT_THAT(PathIn("0 1 3", cube, Notation::kVertices), ElementsAre(0, 1, 3));
  EXPECT_THAT(PathIn("0 1 3", cube, Notation::kTransitions),
              ElementsAre(0, 1, 3, 11));
}

TEST(ReadSolutions, NamesTheFirstFault) {
  const Graph cube = Graph::cube(4);
  EXPECT_THAT(FaultIn("0 1 3 7 12 14", cube, Kind::kSnake),
              HasSubstr("step 4 (7 to 12)"));
  EXPECT_THAT(FaultIn("0 1 2 3 0 1 2 7", cube, Kind::kSnake),
              HasSubstr("step 7 (12 to 8)"));
  EXPECT_THAT(FaultIn("0 1 2 0 7", cube, Kind::kSnake),
              HasSubstr("'7' is not a dimension"));
  EXPECT_THAT(FaultIn("012012", cube, Kind::kSnake), HasSubstr("step 5"));
  EXPECT_THAT(FaultIn(R"({"path": [0,1], "length": 2})", cube, Kind::kSnake),
              HasSubstr("length is 2"));
  EXPECT_THAT(
      FaultIn(R"({"path": [0,1], "transitions": [2]})", cube, Kind::kSnake),
      HasSubstr("different walks"));
}

TEST(ReadSolutions, ByName) {
  const Graph towns = read_graph({"f", "New York,Rome\nRome,007"}).graph;
  for (const char* text : {"New York\nRome\n007", "New York, Rome, 007",
                           R"(["New York", "Rome", "007"])"}) {
    EXPECT_THAT(PathIn(text, towns), ElementsAre(0, 1, 2)) << text;
  }
  EXPECT_THAT(PathIn("0,0 0,1 1,1", Graph::grid(2, 2)), ElementsAre(0, 1, 3));
  EXPECT_THAT(PathIn("0,1,3", Graph::grid(2, 2)), ElementsAre(0, 1, 3));
  EXPECT_THAT(FaultIn("Rome\nOslo", towns, Kind::kPath),
              HasSubstr("no vertex 'Oslo'"));
}

TEST(ReadSolutions, EveryResultReadsBack) {
  for (int seed = 0; seed < Seeds(200); ++seed) {
    const Case c = seed % 2 == 0 ? RandomCase(seed) : RandomCubeCase(seed);
    const Result result = solve(c.graph, c.problem, {.threads = 1});
    if (result.path.empty()) continue;
    EXPECT_EQ(PathIn(to_json(c.graph, result), c.graph), result.path);
  }
}

TEST(ReadConflicts, TakesNamesAndCells) {
  const auto conflicts = read_conflicts(
      {"f", "from to\n# note\n0,1 1,0\n3 0\n"}, Graph::grid(2, 2));
  EXPECT_THAT(conflicts,
              ElementsAre(testing::FieldsAre(1, 2), testing::FieldsAre(3, 0)));
  EXPECT_THAT(ErrorOf([] {
                read_conflicts({"f", "0 1\n1 9"}, Graph::grid(2, 2));
              }),
              HasSubstr("f:2: the graph has no vertex '9'"));
}

TEST(Write, NamesStayTextInJsonAndSvg) {
  const Graph graph =
      Graph::from_edges(3, {{0, 1}, {1, 2}}, {"007", "</text>&\"", "12"});
  const Result result = solve(graph, {Kind::kPath, 0});
  EXPECT_EQ(nlohmann::json::parse(to_json(graph, result))["path"],
            nlohmann::json({"007", "</text>&\"", "12"}));
  pugi::xml_document svg;
  ASSERT_TRUE(svg.load_string(to_svg(graph, result).c_str()));
  EXPECT_TRUE(svg.select_node("//text[.='</text>&\"']"));
}

TEST(Write, NoAnswerIsNull) {
  const Graph cube = Graph::cube(1);
  EXPECT_THAT(
      to_json(cube, solve(cube, {Kind::kCoil})),
      HasSubstr(
          R"("infeasible", "problem": "coil", "length": null, "upper_bound": null, "path": [])"));
}

TEST(SlowReadSolutions, TheRecordCoilsAreValid) {
  const auto folder = InstancesFolder() / "records";
  if (!std::filesystem::exists(folder)) GTEST_SKIP() << "no data in " << folder;
  for (const auto& file :
       {folder / "record_coils.csv", folder / "record_symmetric_coils.csv"}) {
    const Graph cube = Graph::cube(12);
    for (const Solution& row : read_solutions(Source::from_file(file), cube)) {
      EXPECT_GT(row.length, 190);
      EXPECT_EQ(verify_solution(cube, {Kind::kCoil}, row).fault, "")
          << file << ":" << row.line;
    }
  }
}

// Each is named for its problem and dimension, and says how long it is.
TEST(ReadSolutions, OurRecordsAreAsLongAsTheySay) {
  int files = 0;
  for (const auto& file : std::filesystem::directory_iterator(BIX_RECORDS)) {
    const std::string name = file.path().stem();
    const Kind kind = name.starts_with("coil") ? Kind::kCoil : Kind::kSnake;
    const Graph cube =
        Graph::cube(std::stoi(name.substr(to_string(kind).size())));
    const std::size_t suffix = name.find("-spread");
    const int spread =
        suffix == std::string::npos ? 2 : std::stoi(name.substr(suffix + 7));
    const Source source = Source::from_file(file);
    const Problem problem = {.kind = kind,
                             .spread = spread,
                             .symmetric = name.ends_with("-symmetric")};
    const Verdict verdict =
        verify_solution(cube, problem, read_solutions(source, cube).at(0));
    EXPECT_EQ(verdict.fault, "") << name;
    EXPECT_THAT(source.bytes,
                HasSubstr(" of " + std::to_string(verdict.length) + " edges"))
        << name;
    ++files;
  }
  EXPECT_GE(files, 2);
}

TEST(ReadSolutions, PackedTransitionsGoUpToBase36) {
  const Graph cube = Graph::cube(18);
  const Result result = {
      .kind = Kind::kSnake,
      .path = {0, 1, 1025, 1025 + (1 << 17), 1025 + (3 << 16)},
      .length = 4};
  EXPECT_EQ(packed_transitions(result), "0ahg");
  EXPECT_EQ(PathIn("0ahg", cube), result.path);
  EXPECT_THAT(FaultIn("0ai", cube, Kind::kSnake), HasSubstr("18-cube"));
}

}  // namespace
}  // namespace bix
