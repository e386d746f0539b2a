#include <gmock/gmock.h>

#include <numeric>

#include "base/random.h"
#include "bix/solve.h"
#include "graph/edges.h"
#include "search/symmetry/automorphisms.h"
#include "support/cases.h"

namespace bix {
namespace {

Graph Shuffled(const Graph& graph) {
  Permutation place(graph.vertex_count());
  std::iota(place.begin(), place.end(), 0);
  Random(1).Shuffle(place);
  std::vector<Edge> edges = EdgesOf(graph);
  for (Edge& edge : edges) edge = {place[edge.u], place[edge.v]};
  return Graph::from_edges(graph.vertex_count(), edges);
}

TEST(Automorphisms, MakeAShuffledCubeAsQuickAsACube) {
  const Graph graph = Shuffled(Graph::cube(6));
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    const Result result = solve(graph, {kind},
                                {.algorithm = Algorithm::kBixdfbnb,
                                 .threads = 1,
                                 .expansion_limit = 10'000});
    EXPECT_EQ(result.status, Status::kOptimal);
    EXPECT_EQ(result.length, 26);
  }
}

TEST(Automorphisms, RespectWeightsArcsEndsAndConflicts) {
  const std::vector<Edge> ring = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}};
  const auto orbits = [](const Graph& graph, const Problem& problem) {
    const Automorphisms found(Instance(graph, problem), {});
    std::vector<Vertex> lowest(graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      lowest[v] = found.Lowest(v);
    return lowest;
  };
  using testing::ElementsAre;
  EXPECT_THAT(orbits(Graph::from_edges(5, ring), {}), testing::Each(0));
  EXPECT_THAT(orbits(Graph::from_edges(5, ring), {Kind::kPath, 0}),
              ElementsAre(0, 1, 2, 2, 1));
  EXPECT_THAT(orbits(Graph::from_arcs(5, ring), {Kind::kPath, 0}),
              ElementsAre(0, 1, 2, 3, 4));
  EXPECT_THAT(orbits(Graph::from_edges(5, ring), {.conflicts = {{1, 4}}}),
              ElementsAre(0, 1, 2, 3, 4));
  std::vector<Edge> weighted = ring;
  weighted[0].weight = 2;
  EXPECT_THAT(orbits(Graph::from_weighted_edges(5, weighted), {}),
              ElementsAre(0, 0, 2, 3, 2));
}

TEST(Automorphisms, AreCutShortInAHugeGroup) {
  std::vector<Edge> star;
  for (Vertex v = 1; v < Automorphisms::kMostVertices; ++v)
    star.push_back({0, v});
  const Graph graph = Graph::from_edges(Automorphisms::kMostVertices, star);
  const Problem problem;
  EXPECT_THAT(FindGenerators(Instance(graph, problem), {}), testing::IsEmpty());
  EXPECT_EQ(solve(graph, problem).length, 2);
}

}  // namespace
}  // namespace bix
