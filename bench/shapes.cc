#include "shapes.h"

#include <cmath>
#include <complex>
#include <functional>
#include <numeric>
#include <vector>

#include "base/random.h"
#include "graph/edges.h"

namespace bix {

std::map<std::string, Graph> AwkwardShapes(int edges, bool weighted) {
  std::map<std::string, Graph> shapes;
  Random random(1);
  // `earlier` gives the neighbours of a vertex among those before it.
  const auto add =
      [&](const char* name, int vertices,
          const std::function<std::vector<Vertex>(Vertex)>& earlier) {
        std::vector<Edge> list;
        for (Vertex v = 1; v < vertices; ++v) {
          for (const Vertex u : earlier(v))
            list.push_back({u, v, 1 + random.Below(9)});
        }
        shapes[name] = weighted ? Graph::from_weighted_edges(vertices, list)
                                : Graph::from_edges(vertices, list);
      };
  using List = std::vector<Vertex>;
  add("star", edges, [](Vertex) { return List{0}; });
  add("fan", edges / 2, [](Vertex v) { return List{0, v - 1}; });
  add("triangles", edges / 3 * 2 + 1, [](Vertex v) {
    return List{0, v % 2 == 0 ? v - 1 : 0};
  });
  add("two_hubs", edges / 2, [](Vertex v) {
    return v == 1 ? List{} : List{0, 1};
  });
  add("ladder", edges / 3 * 2, [](Vertex v) {
    return v < 2 ? List{0} : List{v - 2, v - v % 2};
  });
  add("tree", edges, [](Vertex v) { return List{(v - 1) / 3}; });
  add("sparse", edges / 3, [&](Vertex v) {
    return List{random.Below(v), random.Below(v), random.Below(v)};
  });
  add("clique", static_cast<int>(std::sqrt(2.0 * edges)), [](Vertex v) {
    List all(v);
    std::iota(all.begin(), all.end(), 0);
    return all;
  });
  return shapes;
}

namespace {

// Junctions near the points of a grid, in no order. A road joins each two that
// are close enough, but for a few, and weighs its length.
std::vector<Edge> Roads(int side, Random& random) {
  std::vector<std::complex<double>> places;
  std::vector<Vertex> numbers(side * side);
  std::iota(numbers.begin(), numbers.end(), 0);
  random.Shuffle(numbers);
  places.reserve(numbers.size());
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column)
      places.push_back({row + random.Unit(), column + random.Unit()});
  }
  std::vector<Edge> roads;
  for (int i = 0; i < side * side; ++i) {
    for (const int j : {i + 1, i + side - 1, i + side, i + side + 1}) {
      const double length =
          j < side * side ? std::abs(places[i] - places[j]) : 2;
      if (length < 1.4 && random.Chance(0.85))
        roads.push_back(
            {numbers[i], numbers[j], 1 + std::lround(500 * length)});
    }
  }
  return roads;
}

}  // namespace

std::map<std::string, Graph> LargeGraphs(int edges) {
  std::map<std::string, Graph> graphs;
  Random random(1);
  const auto add = [&](const std::string& name, int vertices,
                       const std::vector<Edge>& list) {
    graphs[name] = Graph::from_edges(vertices, list);
    graphs[name + "_weighted"] = Graph::from_weighted_edges(vertices, list);
  };
  for (const int degree : {3, 6}) {
    const int vertices = 2 * edges / degree;
    std::vector<Edge> list(edges);
    for (Edge& edge : list)
      edge = {random.Below(vertices), random.Below(vertices),
              1 + random.Below(1000)};
    add("random" + std::to_string(degree), vertices, list);
  }
  const auto side = static_cast<int>(std::sqrt(edges / 2));
  add("roads", side * side, Roads(side, random));
  std::vector<Edge> grid = EdgesOf(Graph::grid(side, side));
  for (Edge& edge : grid) edge.weight = 1 + random.Below(1000);
  graphs["grid_weighted"] = Graph::from_weighted_edges(side * side, grid);
  return graphs;
}

Graph RandomGraph(int vertices, int edges, std::uint64_t seed) {
  Random random(seed);
  std::vector<Edge> list(edges);
  for (Edge& edge : list)
    edge = {random.Below(vertices), random.Below(vertices)};
  return Graph::from_edges(vertices, list);
}

}  // namespace bix
