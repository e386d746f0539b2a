#include <nlohmann/json.hpp>

#include "local/tuning.h"
#include "methods/branch_and_cut/method.h"
#include "methods/branch_and_cut/tuning.h"
#include "support/cases.h"
#include "support/prize_cases.h"
#include "support/test_bed.h"
#include "support/tuned.h"

namespace bix::branch_and_cut {
namespace {

// With no tours to find answers early, a cut that loses one shows.
class Unaided : public testing::Test {
  const Tuned<int> no_tours_{kMostStops, 0};
};

TEST_F(Unaided, ClustersAndPricingKeepWhatBruteForceFinds) {
  const Tuned priced(kLeastColumnsToPrice, 0);
  const Tuned awake(kFirstAwakePerNode, 1);
  const Tuned idle(kMostIdlePerNode, 0.2);
  int clustered = 0;
  for (int seed = 0; seed < Seeds(300); ++seed) {
    const auto [graph, problem] = RandomOrienteering(8, seed);
    const Case c(graph, problem);
    if (!c.optimum) continue;
    const Result best = solve(
        graph, problem, {.algorithm = Algorithm::kBixdfbnb, .threads = 1});
    TestBed bed(c.graph, c.problem);
    const PlantedAnswer planted({best.path, best.edges}, *c.optimum);
    bed.incumbent.Plant(planted);
    // The cuts that count on the cutoff are strongest here.
    if (seed % 2 == 0) bed.incumbent.RaiseCutoff(*c.optimum - 1);
    bed.Finish(*bed.Make(kMethod));
    ASSERT_EQ(bed.incumbent.value(), c.optimum) << "seed " << seed;
    clustered += planted.HasActed("cluster_rows") ? 1 : 0;
  }
  EXPECT_GT(clustered, Seeds(100));
}

TEST_F(Unaided, ResumesUnderOtherClusters) {
  int changes = 0;
  for (int seed = 0; seed < Seeds(40); ++seed) {
    const auto [graph, problem] = RandomOrienteering(16, seed);
    TestBed whole(graph, problem);
    whole.Finish(*whole.Make(kMethod));
    TestBed bed(graph, problem);
    std::unique_ptr<Method> method = bed.Make(kMethod);
    method->Begin();
    bed.Turn(*method, (2 + seed % 8) * kMillisecond);
    if (method->Synchronize().width == 0) continue;
    const State saved = method->As<Saving>()->Save();
    const Tuned fewer(kMostClusters, seed % 2);
    method = bed.Make(kMethod);
    method->As<Saving>()->Load(saved);
    changes +=
        method->As<Saving>()->Save()["decisions"] != saved["decisions"] ? 1 : 0;
    while (method->Synchronize().width > 0) bed.Turn(*method, kSecond);
    ASSERT_EQ(bed.incumbent.value(), whole.incumbent.value())
        << "seed " << seed;
  }
  EXPECT_GT(changes, 0);
}

}  // namespace
}  // namespace bix::branch_and_cut
