#include <gtest/gtest.h>

#include "base/text.h"
#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

// Writers for the round trips. Vertices are named from 1.
struct Written {
  explicit Written(const Graph& graph) {
    const auto sizes = Cat(graph.vertex_count(), " ", graph.edge_count());
    dimacs = Cat("c made up\np edge ", sizes, "\n");
    metis = Cat(sizes, " 1\n");
    matrix = Cat("%%MatrixMarket matrix coordinate real symmetric\n",
                 graph.vertex_count(), " ", sizes, "\n");
    std::string nodes;
    std::string links;
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      nodes += Cat(u > 0 ? "," : "", "{\"id\":", u + 1, "}");
      graphml += Cat("<node id='", u + 1, "'/>\n");
      for (const Vertex v : graph.neighbors(u)) {
        const std::string weight = format_weight(graph, graph.weight(u, v));
        metis += Cat(v + 1, " ", weight, " ");
        if (v > u) continue;
        const std::string row = Cat(u + 1, " ", v + 1, " ", weight, "\n");
        edges += row;
        dimacs += "e " + row;
        matrix += row;
        links += Cat(links.empty() ? "" : ",", "{\"source\":", u + 1,
                     ",\"target\":", v + 1, ",\"weight\":", weight, "}");
        graphml += Cat("<edge source='", u + 1, "' target='", v + 1,
                       "'><data key='w'>", weight, "</data></edge>");
      }
      metis += "\n";
    }
    json = Cat("{\"nodes\":[", nodes, "],\"links\":[", links, "]}");
    graphml += "</graph></graphml>";
  }

  std::string edges = "source target weight\n";
  std::string graphml =
      "<graphml><key id='w' for='edge' attr.name='weight'/><graph>";
  std::string dimacs, metis, matrix, json;
};

std::string SixBit(std::string bits, char padding) {
  bits.append((6 - bits.size() % 6) % 6, padding);
  std::string text;
  for (std::size_t i = 0; i < bits.size(); i += 6)
    text += static_cast<char>(63 + std::stoi(bits.substr(i, 6), nullptr, 2));
  return text;
}

std::string Binary(std::int64_t number, int width) {
  std::string bits;
  for (int i = width - 1; i >= 0; --i)
    bits += (number >> i & 1) != 0 ? '1' : '0';
  return bits;
}

Graph RandomWeighted(Random& random) {
  const int count = 3 + random.Below(90);
  std::vector<Edge> edges = {{0, 1, 5}};
  std::vector<std::string> names(count);
  for (int v = 0; v < count; ++v) {
    names[v] = Cat(v + 1);
    edges.push_back(
        {random.Below(count), random.Below(count), random.Below(100'000)});
  }
  return Graph::from_weighted_edges(count, edges, random.Below(6), names);
}

TEST(RoundTrip, WeightedFormats) {
  for (int seed = 0; seed < Seeds(200); ++seed) {
    Random random(seed);
    const Graph graph = RandomWeighted(random);
    const Written written(graph);
    for (const auto& [format, text] :
         {std::pair("edges", written.edges),
          std::pair("dimacs", written.dimacs),
          std::pair("metis", written.metis),
          std::pair("matrix-market", written.matrix),
          std::pair("node-link", written.json),
          std::pair("graphml", written.graphml)}) {
      ASSERT_EQ(Read(text), Cat(format, ": ", Edges(graph))) << text;
    }
  }
}

TEST(RoundTrip, Graph6Sparse6AndMaps) {
  for (int seed = 0; seed < Seeds(200); ++seed) {
    const Graph grid =
        random_grid(1 + seed % 11, 2 + seed % 7, seed % 11 == 0 ? 0 : 15, seed);
    ASSERT_EQ(Read(to_map(grid)), "map: " + Edges(grid));

    const Vertex count = grid.vertex_count();
    const int width = static_cast<int>(std::bit_width<unsigned>(count - 1));
    std::string dense =
        count < 63 ? Binary(count, 6) : "111111" + Binary(count, 18);
    std::string sparse = dense;
    for (Vertex v = 1; v < count; ++v) {
      sparse += "0" + Binary(v, width);
      for (Vertex u = 0; u < v; ++u) {
        dense += grid.adjacent(u, v) ? '1' : '0';
        if (grid.adjacent(u, v)) sparse += "0" + Binary(u, width);
      }
    }
    ASSERT_EQ(Read(SixBit(dense, '0')), "graph6: " + Edges(grid));
    ASSERT_EQ(Read(":" + SixBit(sparse, '1')), "sparse6: " + Edges(grid));
  }
}

// A damaged file is read as something, or refused by name; nothing else
// happens.
TEST(RoundTrip, MutationsEndInAGraphOrAnInputError) {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Written written(RandomWeighted(random));
    for (std::string text : {written.edges, written.dimacs, written.metis,
                             written.matrix, written.json, written.graphml}) {
      for (int i = 0; i < 3; ++i)
        text[random.Below(std::ssize(text))] =
            static_cast<char>(random.Below(256));
      EXPECT_THAT(
          Read(text),
          testing::ContainsRegex(
              "^(f|edges|dimacs|metis|matrix-market|node-link|graphml):"));
    }
  }
}

}  // namespace
}  // namespace bix
