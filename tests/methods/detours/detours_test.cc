#include "methods/detours/deep_walk.h"
#include "methods/detours/method.h"
#include "search/bounds/route_bound.h"
#include "support/cases.h"
#include "support/test_bed.h"

namespace bix {
namespace {

TEST(Detours, OfferOnlyValidAnswersAndNearlyAlwaysTheBest) {
  int cases = 0;
  int optimal = 0;
  for (int seed = 0; seed < Seeds(1500); ++seed) {
    const Case c = RandomQuestion(seed);
    TestBed bed(c.graph, c.problem);
    const auto method = bed.Make(detours::kMethod);
    if (!method) continue;
    Value best = kNoAnswer;
    bed.incumbent.PassOn(kNoAnswer, [&](const Route& answer) {
      const Verdict verdict = verify_route(c.graph, c.problem, answer);
      ASSERT_TRUE(verdict.valid) << "seed " << seed << ": " << verdict.fault;
      ASSERT_EQ(verdict.weight, bed.instance.ValueOf(answer));
      best = std::max(best, verdict.weight);
    });
    bed.Turn(*method, kMillisecond / 4);
    cases += c.optimum ? 1 : 0;
    optimal += best == c.optimum ? 1 : 0;
  }
  EXPECT_GT(optimal, 0.85 * cases);
}

TEST(Detours, ADeepWalkOffersOnlyValidAnswers) {
  int offers = 0;
  for (int seed = 0; seed < Seeds(5000); ++seed) {
    const Case c = RandomQuestion(seed);
    const Instance instance(c.graph, c.problem);
    if (!instance.on_links() || instance.link_count() == 0) continue;
    ASSERT_GE(SumOfWeights(instance), c.optimum);
    Incumbent sink(instance, kNoAnswer, [&](const Route& answer) {
      ++offers;
      EXPECT_EQ(verify_route(c.graph, c.problem, answer).fault, "")
          << "seed " << seed;
    });
    for (Job job = detours::OfferDeepWalk(instance, Random(seed), sink);
         job.Resume();) {
    }
  }
  EXPECT_GT(offers, Seeds(1000));
}

}  // namespace
}  // namespace bix
