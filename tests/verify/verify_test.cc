#include <gmock/gmock.h>

#include <set>

#include "support/brute_force.h"
#include "support/cases.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(Verify, NamesTheFirstFault) {
  const Graph cube = Graph::cube(3);
  const auto fault = [&](const Problem& problem, std::vector<Vertex> path) {
    return verify(cube, problem, path).fault;
  };
  EXPECT_EQ(fault({Kind::kCoil}, {0, 1, 3, 7, 6, 4}), "");
  EXPECT_EQ(fault({Kind::kSnake}, {0, 1, 3, 2, 9}),
            "step 3 (3 to 2): 2 is adjacent to 0, visited at step 0");
  EXPECT_EQ(fault({Kind::kPath}, {0, 1, 2}),
            "step 2 (1 to 2): they are not adjacent");
  EXPECT_EQ(fault({Kind::kPath}, {0, 1, 0}),
            "step 2 (1 to 0): 0 was already visited at step 0");
  EXPECT_THAT(fault({Kind::kPath}, {0, 8}), HasSubstr("no vertex 8"));
  EXPECT_THAT(fault({Kind::kCycle}, {0, 1}), HasSubstr("three vertices"));
  EXPECT_THAT(fault({Kind::kCycle}, {0, 1, 3}), HasSubstr("does not close"));
  EXPECT_THAT(fault({Kind::kCycle, 7}, {0, 1, 3, 2}),
              HasSubstr("pass through 7"));
  EXPECT_THAT(fault({Kind::kPath, 0, 3}, {0, 1}), HasSubstr("ends at 1"));
  EXPECT_THAT(fault({.conflicts = {{0, 1}}}, {0, 1}),
              HasSubstr("1 may not come after 0"));
  EXPECT_EQ(fault({.conflicts = {{0, 1}}}, {1, 0}), "");
}

TEST(Verify, AcceptsExactlyTheWalksThatBruteForceLists) {
  for (int seed = 0; seed < Seeds(400); ++seed) {
    Case c = RandomCase(seed);
    // Brute force lists a cycle only from its given vertex.
    if (is_cyclic(c.problem.kind)) c.problem.from.reset();
    std::set<std::vector<Vertex>> answers;
    ForEachAnswer(c.graph, c.problem, [&](const auto& path, Weight /*value*/) {
      answers.insert(path);
    });
    Random random(seed);
    for (int trial = 0; trial < 200; ++trial) {
      std::vector<Vertex> walk = {random.Below(c.graph.vertex_count())};
      for (int steps = random.Below(7); steps > 0; --steps) {
        const auto around = c.graph.neighbors(walk.back());
        walk.push_back(around.empty() || random.Chance(0.05)
                           ? random.Below(c.graph.vertex_count())
                           : around[random.Below(std::ssize(around))]);
      }
      ASSERT_EQ(verify(c.graph, c.problem, walk).valid, answers.contains(walk))
          << "seed " << seed;
    }
  }
}

}  // namespace
}  // namespace bix
