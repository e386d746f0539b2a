// Graphs and generators.
#include <gmock/gmock.h>

#include "base/random.h"
#include "graph/reach.h"
#include "graph/sort_by_ends.h"
#include "support/cases.h"

namespace bix {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Graph, CubesAndGridsHaveTheirShape) {
  const Graph cube = Graph::cube(4, {1});
  EXPECT_EQ(cube.edge_count(), 28);
  EXPECT_THAT(cube.neighbors(5), ElementsAre(4, 7, 13));
  const Graph grid = Graph::grid(2, 3, {4});
  EXPECT_THAT(grid.neighbors(2), ElementsAre(1, 5));
  EXPECT_EQ(grid.at("1,2"), 5);
  EXPECT_THAT(ErrorOf([&] { grid.at("1,1"); }), HasSubstr("blocked"));
  EXPECT_THAT(ErrorOf([&] { grid.at("0,3"); }), HasSubstr("no vertex '0,3'"));
}

TEST(Graph, DropsLoopsAndKeepsTheHeaviestRepeat) {
  const Graph graph = Graph::from_weighted_edges(
      3, {{0, 1, 2}, {1, 0, 7}, {0, 1, 3}, {2, 2, 9}});
  EXPECT_EQ(graph.edge_count(), 1);
  EXPECT_EQ(graph.weight(1, 0), 7);
}

TEST(Graph, EdgesSortByTheirEndsAsWithAStableComparisonSort) {
  Random random(1);
  for (int count = 0; count < 200; ++count) {
    const int vertices = 1 + random.Below(20);
    std::vector<Edge> edges(count);
    for (int i = 0; i < count; ++i)
      edges[i] = {random.Below(vertices), random.Below(vertices), i};
    std::vector<Edge> expected = edges;
    std::ranges::stable_sort(expected, {}, [](const Edge& e) {
      return std::minmax({e.u, e.v});
    });
    SortByEnds(edges);
    EXPECT_TRUE(
        std::ranges::equal(edges, expected, {}, &Edge::weight, &Edge::weight));
  }
}

TEST(Graph, RefusesBadInput) {
  EXPECT_THROW(Graph::cube(0), InputError);
  EXPECT_THROW(Graph::cube(kMaxDimension + 1), InputError);
  EXPECT_THROW(Graph::grid(100'000, 100'000), InputError);
  EXPECT_THROW(Graph::from_edges(kMaxVertices + 1, {}), InputError);
  EXPECT_THROW(Graph::from_edges(2, {{0, 2}}), InputError);
  EXPECT_THROW(Graph::from_edges(2, {}, {"a", "a"}), InputError);
  EXPECT_THROW(Graph::from_weighted_edges(2, {{0, 1, -1}}), InputError);
  EXPECT_THROW(Graph::from_weighted_edges(2, {{0, 1, kMaxTotalWeight}}),
               InputError);
}

TEST(Generate, GridsBlockTheirShareAndJoinTheirCorners) {
  std::set<std::string> maps;
  for (int seed = 0; seed < 30; ++seed) {
    const Graph grid = random_grid(7, 8, 20, seed);
    const std::string map = to_map(grid);
    EXPECT_EQ(std::ranges::count(map, '@'), 11);
    EXPECT_THAT(Reachable(grid, 0), testing::Contains(55));
    EXPECT_EQ(map, to_map(random_grid(7, 8, 20, seed)));
    maps.insert(map);
  }
  EXPECT_EQ(maps.size(), 30);
  EXPECT_THROW(random_grid(9, 9, 95, 1), InputError);
}

TEST(Generate, DiamondsOnlyOpenCellsOfAConnectedMaze) {
  for (int seed = 0; seed < 30; ++seed) {
    const int rows = 11 + seed % 2;
    const int columns = 11 + seed % 3;
    const Graph plain = random_maze(rows, columns, 0, seed);
    const Graph opened = random_maze(rows, columns, 2, seed);
    EXPECT_THAT(Reachable(plain, 0), testing::Contains(rows * columns - 1));
    EXPECT_GT(opened.edge_count(), plain.edge_count());
    for (Vertex v = 0; v < plain.vertex_count(); ++v)
      EXPECT_LE(opened.blocked(v), plain.blocked(v));
  }
}

TEST(Graph, KeepsAliasesAndPositions) {
  const auto named = [] { return Graph::from_edges(2, {{0, 1}}, {"a", "b"}); };
  const Graph graph =
      named().with_aliases({"b", "n1"}).with_positions({{0, 0}, {3, 4}});
  EXPECT_EQ(graph.find("n1"), 1);
  EXPECT_EQ(graph.find("b"), 1);
  EXPECT_EQ(graph.name(1), "b");
  EXPECT_EQ(graph.positions()[1].y, 4);
  EXPECT_EQ(named().with_aliases({"x", "x"}).find("x"), std::nullopt);
  const Graph twice = named().with_aliases({"x", ""}).with_aliases({"", "y"});
  EXPECT_EQ(twice.find("x"), 0);
  EXPECT_EQ(twice.find("y"), 1);
  EXPECT_EQ(twice.find(""), std::nullopt);
  EXPECT_THROW(named().with_positions({{0, 0}}), InputError);
  EXPECT_THROW(named().with_positions(
                   {{0, 0}, {0, std::numeric_limits<double>::infinity()}}),
               InputError);
}

TEST(Graph, BoardsHaveTheirMovesAndAGridsNames) {
  const auto around = [](const Graph& board, const char* cell) {
    const auto neighbors = board.neighbors(board.at(cell));
    return std::vector(neighbors.begin(), neighbors.end());
  };
  EXPECT_EQ(around(load_graph("torus:3x4").graph, "0,3"),
            std::vector({0, 2, 7, 11}));
  EXPECT_EQ(around(load_graph("king:3x4").graph, "1,0"),
            std::vector({0, 1, 5, 8, 9}));
  EXPECT_EQ(around(load_graph("knight:3x4").graph, "1"),
            std::vector({7, 8, 10}));
  EXPECT_EQ(Graph::torus(1, 2).edge_count(), 1);
  EXPECT_THAT(ErrorOf([] { Graph::king(0, 3); }), HasSubstr("one row"));
  EXPECT_THAT(ErrorOf([] { load_graph("knight:8"); }), HasSubstr("knight:RxC"));
}

}  // namespace
}  // namespace bix
