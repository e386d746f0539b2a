#include "graph/edges.h"
#include "methods/blocks/method.h"
#include "methods/blocks/tuning.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

// Small blocks, each hung from an earlier vertex.
Case RandomTreeOfBlocks(int seed) {
  Random random(seed);
  const auto kind = static_cast<Kind>(random.Below(4));
  std::vector<Edge> edges;
  Vertex count = 1;
  while (count < 20) {
    std::vector<Vertex> block = {random.Below(count)};
    for (int more = 1 + random.Below(5); more > 0; --more)
      block.push_back(count++);
    for (const Vertex u : block) {
      for (const Vertex v : block) {
        if (random.Chance(0.4))
          edges.push_back({u, v, random.Below(seed % 3 == 0 ? 2 : 9)});
      }
    }
  }
  Problem problem = {kind};
  if (random.Chance(0.3)) problem.from = random.Below(count);
  if (random.Chance(0.3) && !is_cyclic(kind)) problem.to = random.Below(count);
  return {seed % 4 == 0 ? Graph::from_weighted_arcs(count, edges)
                        : Graph::from_weighted_edges(count, edges),
          problem};
}

TEST(Blocks, MatchBruteForce) {
  for (int seed = 0; seed < Seeds(3000); ++seed) {
    const Case c =
        seed % 2 == 0 ? RandomCase(seed) : RandomTreeOfBlocks(seed / 2);
    if (!c.problem.conflicts.empty() || c.graph.has_blocked()) continue;
    const Graph padded =
        GraphLike(c.graph, blocks::kFewestVertices, EdgesOf(c.graph));
    TestBed bed(padded, c.problem);
    ASSERT_EQ(bed.Finish(*bed.Make(blocks::kMethod)),
              c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
    ASSERT_EQ(bed.incumbent.value(), c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
    ASSERT_EQ(verify(padded, c.problem, bed.incumbent.best().path).valid,
              c.optimum.has_value())
        << "seed " << seed;
  }
}

TEST(Blocks, ProveALargeForestBeforeAnySearch) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < 1 << 14; ++v) edges.push_back({(v - 1) / 2, v});
  const Result result =
      solve(Graph::from_edges(1 << 15, edges), {}, {.threads = 1});
  EXPECT_EQ(result.length, 27);
  EXPECT_EQ(result.proved_by, "blocks");
  EXPECT_EQ(result.expansions, 0);
}

TEST(Blocks, ClaimNothingOfAGraphWithALargeBlock) {
  for (const Graph& graph :
       {Graph::grid(40, 40),
        GraphLike(Graph(), 2000, EdgesOf(Graph::cube(6)))}) {
    TestBed bed(graph, {Kind::kSnake});
    EXPECT_EQ(bed.Finish(*bed.Make(blocks::kMethod)), kUnbounded);
  }
}

}  // namespace
}  // namespace bix
