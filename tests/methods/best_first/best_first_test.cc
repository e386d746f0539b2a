#include "support/cases.h"

namespace bix::best_first {
namespace {

TEST(BestFirst, StopsAtItsMemoryLimit) {
  for (const Algorithm algorithm : {Algorithm::kAstar, Algorithm::kXmm}) {
    const Result result = solve(Graph::cube(7), {Kind::kCoil},
                                {.algorithm = algorithm, .memory_mib = 1});
    EXPECT_EQ(result.stop_reason, StopReason::kMemoryLimit);
    EXPECT_GE(result.upper_bound, 48);
  }
}

}  // namespace
}  // namespace bix::best_first
