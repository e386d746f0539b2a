#include "methods/branch_and_cut/compression.h"

#include "graph/edges.h"
#include "methods/branch_and_cut/method.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

TEST(Compression, KeepsTheOrderOfAnswersAndIsUndone) {
  constexpr Value kUnit = 1'000'000'000'000;
  const std::vector<Value> weights = {2 * kUnit + 3, 3 * kUnit, 2 * kUnit, 1};
  const branch_and_cut::Compression compression(weights, 10);
  EXPECT_EQ(compression.Compressed(weights[0]), 2 * 31 + 3);
  EXPECT_EQ(compression.Expanded(compression.Compressed(20 * kUnit + 30)),
            20 * kUnit + 30);
  EXPECT_EQ(compression.Expanded(compression.Compressed(21 * kUnit - 1)),
            20 * kUnit + 30);
  EXPECT_EQ(compression.Expanded(kUnbounded), kUnbounded);
  EXPECT_EQ(branch_and_cut::Compression(std::vector<Value>{1000, 617, 3}, 10)
                .Compressed(617),
            617);
}

TEST(Compression, NearlyEqualWeightsMatchBruteForce) {
  for (int seed = 0; seed < Seeds(600); ++seed) {
    const Case plain = RandomCase(seed);
    Random random(seed);
    const Weight unit = seed % 2 == 0 ? 1'000'000 : kMaxTotalWeight / 100;
    std::vector<Edge> edges = EdgesOf(plain.graph);
    for (Edge& edge : edges)
      edge.weight = unit * (1 + random.Below(1 + seed % 3)) + random.Below(4);
    const Case c((plain.graph.directed() ? Graph::from_weighted_arcs
                                         : Graph::from_weighted_edges)(
                     plain.graph.vertex_count(), edges, 0, {}),
                 plain.problem);
    TestBed bed(c.graph, c.problem);
    const auto method = bed.Make(branch_and_cut::kMethod);
    if (!method) continue;
    ASSERT_EQ(bed.Finish(*method), c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
    ASSERT_EQ(bed.incumbent.value(), c.optimum.value_or(kNoAnswer))
        << "seed " << seed;
  }
}

}  // namespace
}  // namespace bix
