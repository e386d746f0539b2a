#include <gmock/gmock.h>

#include "graph/edges.h"
#include "methods/lagrangian/method.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix::lagrangian {
namespace {

TEST(LagrangianBound, BoundsEveryAnswerAndOftenTightly) {
  int cases = 0;
  int tight = 0;
  for (int seed = 0; seed < Seeds(1000); ++seed) {
    const Case c = RandomCase(seed);
    if (is_induced(c.problem.kind) || c.optimum <= 0) continue;
    // It takes only large graphs.
    const Graph padded = GraphLike(c.graph, 2000, EdgesOf(c.graph));
    TestBed bed(padded, c.problem);
    const auto method = bed.Make(kMethod);
    method->Begin();
    bed.Turn(*method, 2 * kMillisecond);
    ASSERT_GE(method->Synchronize().bound, c.optimum) << "seed " << seed;
    ++cases;
    tight += method->Synchronize().bound == c.optimum ? 1 : 0;
  }
  EXPECT_GT(tight, cases / 10);
}

}  // namespace
}  // namespace bix::lagrangian
