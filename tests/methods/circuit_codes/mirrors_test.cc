#include <gmock/gmock.h>

#include <map>
#include <set>

#include "bix/verify.h"
#include "methods/circuit_codes/random_symmetry.h"
#include "methods/circuit_codes/random_tree.h"
#include "search/dfs/bixdfbnb.h"
#include "support/cases.h"

namespace bix::circuit_codes {
namespace {

// The walks that a short search from that start comes upon.
std::vector<std::vector<Vertex>> GrownFrom(const Code& start,
                                           const Instance& instance,
                                           Random& random) {
  std::vector<std::vector<Vertex>> walks;
  Incumbent sink(instance, 0,
                 [&](Route found) { walks.push_back(std::move(found.path)); });
  Bixdfbnb<RandomTree> search(
      Expander<RandomTree>(instance, Mover::kForwardHead, instance, &random),
      nullptr, sink);
  search.open() = {search.tree().Plant(start)};
  search.Run(kUnbounded, 20'000);
  return walks;
}

TEST(Mirrors, WhatGrowsUnderThemIsACodeAndItsOwnImage) {
  std::map<Kind, int> found;
  for (int seed = 0; seed < Seeds(1500); ++seed) {
    Random random(seed);
    const Graph cube = Graph::cube(4 + random.Below(7));
    const Problem problem = {.kind = seed % 2 == 0 ? Kind::kSnake : Kind::kCoil,
                             .spread = 3 + random.Below(2)};
    const std::optional<Code> start =
        problem.kind == Kind::kSnake
            ? RandomMirroredStart(cube.dimension(), random)
            : RandomDihedralStart(cube.dimension(), random);
    if (!start || !start->mirror) continue;
    const Instance instance(cube, problem);
    for (const auto& walk : GrownFrom(*start, instance, random)) {
      ++found[problem.kind];
      ASSERT_EQ(verify(cube, problem, walk).fault, "") << seed;
      const std::set<Vertex> vertices(walk.begin(), walk.end());
      for (const Vertex v : walk)
        ASSERT_TRUE(vertices.contains((*start->mirror)(v))) << seed;
    }
  }
  EXPECT_GT(found[Kind::kSnake], 0);
  EXPECT_GT(found[Kind::kCoil], 0);
}

}  // namespace
}  // namespace bix::circuit_codes
