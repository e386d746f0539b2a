#include "methods/local_search/improve.h"

#include <algorithm>

#include "local/worm_search.h"
#include "methods/local_search/first_answer.h"
#include "methods/local_search/large_neighbourhood.h"
#include "methods/local_search/reheating.h"
#include "methods/local_search/tuning.h"

namespace bix::local_search {
namespace {

struct Technique {
  Job job;
  // Its part of the time, relative to the others'.
  double share;
  double spent = 0;
};

}  // namespace

Job Improve(const Instance& instance, Random random, Incumbent& incumbent) {
  if (instance.graph().vertex_count() + instance.graph().edge_count() >=
      kLeastSizeForFirstAnswers) {
    for (Job job =
             OfferFirstAnswers(instance, Random(random.Bits()), incumbent);
         job.Resume();)
      co_yield job.effort();
  }
  const Problem& problem = instance.problem();
  const bool anneals = instance.induced() && !instance.weighted() &&
                       instance.reversible() && !problem.from && !problem.to;
  std::vector<Technique> techniques;
  const auto add = [&](Job job, double share) {
    techniques.push_back({std::move(job), share});
  };
  if (WormSearch::kScope.Admits(instance.traits()))
    add(JobOf(std::make_unique<WormSearch>(instance, Random(random.Bits()),
                                           incumbent)),
        kWormShare);

  if (!instance.has_conflicts())
    add(SearchLargeNeighbourhoods(instance, Random(random.Bits()), incumbent),
        1 + static_cast<double>(instance.size_past_large()) /
                kElementsPerShare);
  if (anneals)
    add(Reheat(instance, Random(random.Bits()), incumbent), kReheatShare);
  while (!techniques.empty()) {
    const auto next =
        std::ranges::min_element(techniques, {}, &Technique::spent);
    if (!next->job.Resume()) {
      techniques.erase(next);
      continue;
    }
    next->spent += static_cast<double>(next->job.effort()) / next->share;
    co_yield next->job.effort();
  }
}

}  // namespace bix::local_search
