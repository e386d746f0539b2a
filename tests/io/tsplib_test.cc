#include <gmock/gmock.h>

#include "bix/bix.h"
#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::HasSubstr;

std::string TspOfThree(const std::string& rest,
                       const std::string& type = "TSP") {
  return "NAME: t\nTYPE : " + type +
         "\nCOMMENT : a\nCOMMENT : b\nDIMENSION: 3\n" + rest + "\nEOF\n";
}

TEST(Tsplib, DistancesFromCoordinates) {
  const auto read = [](const std::string& type,
                       const std::string& points =
                           "1 0 0\n3 1.0e1 1\n2 3 4.4") {
    return Read(TspOfThree("EDGE_WEIGHT_TYPE: " + type +
                           "\nNODE_COORD_SECTION\n" + points));
  };
  EXPECT_EQ(read("EUC_2D"), "tsp: 1-2:5 1-3:10 2-3:8");
  EXPECT_EQ(read("CEIL_2D"), "tsp: 1-2:6 1-3:11 2-3:8");
  EXPECT_EQ(read("MAN_2D"), "tsp: 1-2:7 1-3:11 2-3:10");
  EXPECT_EQ(read("MAX_2D"), "tsp: 1-2:4 1-3:10 2-3:7");
  EXPECT_EQ(read("ATT"), "tsp: 1-2:2 1-3:4 2-3:3");
  EXPECT_EQ(read("EUC_3D", "1 0 0 0\n2 1 2 2\n3 0 0 0"),
            "tsp: 1-2:3 1-3:0 2-3:3");
  // On the equator a degree is 111.3 km, and 0.30 is half of one.
  EXPECT_EQ(read("GEO", "1 0 0\n2 0 1.00\n3 0 -0.30"),
            "tsp: 1-2:112 1-3:56 2-3:167");
  EXPECT_THAT(read("EUC_2D", "1 0 0\n2 1 1"),
              HasSubstr("f:5: the header says 3 vertices"));
  EXPECT_THAT(read("EUC_2D", "1 0\n2 1 1\n3 1 1"),
              HasSubstr("f:8: expected a vertex and 2"));
  EXPECT_THAT(read("EUC_2D", "1 0 0\n2 1 1\n3 1 1e300"),
              HasSubstr("too far apart"));
  EXPECT_THAT(read("XRAY1"), HasSubstr("not 'xray1'"));
}

TEST(Tsplib, MatricesInEveryLayout) {
  const auto read = [](const std::string& layout, const std::string& numbers,
                       const std::string& type = "TSP") {
    return Read(TspOfThree("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " +
                               layout + "\nEDGE_WEIGHT_SECTION\n" + numbers,
                           type));
  };
  for (const auto& [layout, numbers] :
       {std::pair("FULL_MATRIX", "9 0 5 0\n9 7 5 7 9"),
        {"UPPER_ROW", "0 5 7"},
        {"LOWER_COL", "0 5 7"},
        {"UPPER_DIAG_ROW", "9 0 5 9 7 9"},
        {"LOWER_DIAG_ROW", "9 0 9 5 7 9"},
        {"UPPER_DIAG_COL", "9 0 9 5 7 9"},
        {"LOWER_DIAG_COL", "9 0 5 9 7 9"}})
    EXPECT_EQ(read(layout, numbers), "tsp: 1-2:0 1-3:5 2-3:7") << layout;
  EXPECT_EQ(read("FULL_MATRIX", "9 1 2 3 9 4 5 6 9", "ATSP"),
            "tsp: 1>2:1 1>3:2 2>1:3 2>3:4 3>1:5 3>2:6");
  EXPECT_THAT(read("UPPER_ROW", "1 2"), HasSubstr("ends too soon"));
  EXPECT_THAT(read("UPPER_ROW", "1 2 3 4"), HasSubstr("too long"));
  EXPECT_THAT(read("UPPER_ROW", "1 2 3\nFIXED_EDGES_SECTION\n1 2\n-1"),
              RefusedFor("the section 'FIXED_EDGES'"));
  EXPECT_THAT(read("UPPER_ROW", "1 2 3\nEOF\nNAME: u"),
              RefusedFor("f:11: a second graph"));
  EXPECT_THAT(read("UPPER_ROW", "1 2 3", "SOP"),
              HasSubstr("f:2: of TSPLIB's types"));
  EXPECT_THAT(Read("TYPE: TSP\nDIMENSION: 7000"),
              HasSubstr("limit of 20000000"));
}

TEST(Tsplib, AnOrienteeringProblemHasADepotScoresAndABudget) {
  const auto op = [](const std::string& limit, const std::string& scores,
                     const std::string& depots) {
    return TspOfThree(limit +
                          "EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n"
                          "4 5 6\nNODE_SCORE_SECTION\n1 0\n2 7\n" +
                          scores + "DEPOT_SECTION\n" + depots + "\n-1",
                      "OP");
  };
  const LoadedGraph loaded =
      read_graph({"f", op("COST_LIMIT : 15\n", "3 9\n", "2")});
  const Problem problem = problem_for(loaded, {Kind::kCycle});
  EXPECT_EQ(problem.from, 1);
  EXPECT_EQ(problem.budget, 15);
  const Result result = solve(loaded.graph, problem);
  EXPECT_EQ(result.weight, 16);
  EXPECT_THAT(problem_for(loaded, {.from = 0}).via, testing::ElementsAre(1));
  EXPECT_THAT(Read(op("", "3 9\n", "2")), RefusedFor("COST_LIMIT"));
  EXPECT_THAT(Read(op("COST_LIMIT: 1\n", "", "2")), RefusedFor("says 3"));
  EXPECT_THAT(Read(op("COST_LIMIT: 1\n", "3 9\n", "2 3")),
              RefusedFor("one depot"));
}

TEST(Tsplib, ToursAreCycles) {
  const Graph graph = read_graph({"f", "1 2\n2 3\n3 1\n3 4"}).graph;
  const auto verdicts = [&](const std::string& text) {
    std::vector<bool> valid;
    for (const Solution& tour : read_solutions({"t", text}, graph))
      valid.push_back(verify_solution(graph, {Kind::kCycle}, tour).valid);
    return valid;
  };
  EXPECT_THAT(
      verdicts(TspOfThree("TOUR_SECTION\n1\n3\n2\n-1\n1 2 4 -1\n-1", "TOUR")),
      testing::ElementsAre(true, false));
  EXPECT_THAT(verdicts("DIMENSION : 9\nTOUR_SECTION\n1 2 3 -1"),
              testing::ElementsAre(false));
  EXPECT_THAT(ErrorOf([&] { verdicts("TOUR_SECTION\n1 2 3"); }),
              HasSubstr("does not end with -1"));
}

}  // namespace
}  // namespace bix
