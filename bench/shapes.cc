#include "shapes.h"

#include <cmath>
#include <functional>
#include <numeric>
#include <vector>

#include "base/random.h"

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

}  // namespace bix
