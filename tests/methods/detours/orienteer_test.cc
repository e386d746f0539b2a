#include "local/orienteer.h"

#include "support/cases.h"
#include "support/prize_cases.h"

namespace bix {
namespace {

TEST(Orienteer, OffersOnlyValidAnswersAndNearlyAlwaysTheBest) {
  int cases = 0;
  int optimal = 0;
  for (int seed = 0; seed < Seeds(200); ++seed) {
    const auto [graph, problem] = RandomOrienteering(8, seed);
    const Case c(graph, problem);
    const Instance instance(c.graph, c.problem);
    ASSERT_TRUE(PrizeMap::Suits(instance)) << "seed " << seed;
    PrizeMap map(instance);
    for (Job job = map.Fill(); job.Resume();) {
    }
    Value best = kNoAnswer;
    Incumbent sink(instance, kNoAnswer, [&](const Route& answer) {
      const Verdict verdict = verify_route(c.graph, c.problem, answer);
      ASSERT_TRUE(verdict.valid) << "seed " << seed << ": " << verdict.fault;
      ASSERT_GT(verdict.weight, best) << "seed " << seed;
      best = verdict.weight;
    });
    Orienteer orienteer(map, sink, Random(seed));
    Effort effort = 0;
    for (Job job = orienteer.Run(); effort < 3 * kMillisecond && job.Resume();)
      effort += job.effort();
    cases += c.optimum ? 1 : 0;
    optimal += best == c.optimum ? 1 : 0;
  }
  // A tour has three stops or more, and some answers have fewer.
  EXPECT_GT(optimal, 0.75 * cases);
}

}  // namespace
}  // namespace bix
