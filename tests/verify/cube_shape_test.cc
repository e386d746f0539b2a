#include <gmock/gmock.h>

#include <bit>
#include <map>
#include <numeric>
#include <set>

#include "support/brute_force.h"
#include "support/cases.h"

namespace bix {
namespace {

using EdgeSet = std::set<std::pair<Vertex, Vertex>>;

// Under each symmetry of the 4-cube.
std::vector<EdgeSet> ImagesOf(const std::vector<Vertex>& path, bool closed) {
  std::vector<EdgeSet> images;
  std::array order = {0, 1, 2, 3};
  do {
    for (Vertex flips = 0; flips < 16; ++flips) {
      const auto moved = [&](std::size_t i) {
        Vertex image = flips;
        for (int bit = 0; bit < 4; ++bit)
          image ^= (path[i % path.size()] >> bit & 1) << order[bit];
        return image;
      };
      EdgeSet& edges = images.emplace_back();
      for (std::size_t i = 0; i + (closed ? 0 : 1) < path.size(); ++i)
        edges.emplace(std::min(moved(i), moved(i + 1)),
                      std::max(moved(i), moved(i + 1)));
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return images;
}

int SpreadByDefinition(const std::vector<Vertex>& path, bool closed) {
  const auto size = static_cast<int>(path.size());
  int spread = 4;
  for (int i = 0; i < size; ++i) {
    for (int j = 0; j < i; ++j) {
      const int bits = std::popcount<unsigned>(path[i] ^ path[j]);
      if (bits < (closed ? std::min(i - j, size - i + j) : i - j))
        spread = std::min(spread, bits);
    }
  }
  return spread;
}

TEST(CubeShape, MatchesTheDefinitions) {
  const Graph cube = Graph::cube(4);
  for (const Kind kind : {Kind::kSnake, Kind::kCoil}) {
    std::map<EdgeSet, std::vector<Vertex>> forms;
    std::set<std::vector<Vertex>> different;
    int seen = 0;
    ForEachAnswer(
        cube, {kind, 5}, [&](const std::vector<Vertex>& path, Weight length) {
          if (length == 0 || seen++ % 3 != 0) return;
          const CubeShape shape = describe(cube, kind, path);
          const std::vector<EdgeSet> images = ImagesOf(path, is_cyclic(kind));
          EXPECT_EQ(shape.symmetries, std::ranges::count(images, images[0]));
          EXPECT_EQ(shape.spread, SpreadByDefinition(path, is_cyclic(kind)));
          EXPECT_EQ(std::accumulate(shape.flips.begin(), shape.flips.end(),
                                    Weight{0}),
                    length);
          EXPECT_EQ(forms.emplace(std::ranges::min(images), shape.standard_form)
                        .first->second,
                    shape.standard_form);
          different.insert(shape.standard_form);
        });
    EXPECT_EQ(different.size(), forms.size());
  }
  EXPECT_EQ(describe(cube, Kind::kPath, std::vector{0, 1, 3, 2}).spread, 1);
  EXPECT_EQ(describe(cube, Kind::kSnake, std::vector{7}).symmetries, 24);
}

}  // namespace
}  // namespace bix
