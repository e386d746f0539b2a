#include "methods/local_search/improve.h"

#include <vector>

#include "base/time_shares.h"
#include "local/worm_search.h"
#include "methods/local_search/first_answer.h"
#include "methods/local_search/large_neighbourhood.h"
#include "methods/local_search/reheating.h"
#include "methods/local_search/tuning.h"

namespace bix::local_search {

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
  std::vector<Job> techniques;
  TimeShares shares;
  const auto add = [&](Job job, double share) {
    techniques.push_back(std::move(job));
    shares.Open(share);
  };
  if (WormSearch::kScope.Admits(instance.traits()))
    add(JobOf(std::make_unique<WormSearch>(instance, Random(random.Bits()),
                                           incumbent)),
        kWormShare);

  if (!instance.has_conflicts())
    add(SearchLargeNeighbourhoods(instance, Random(random.Bits()), incumbent),
        kNeighbourhoodShare *
            (1 + static_cast<double>(instance.size_past_large()) /
                     kElementsPerShare));
  if (anneals)
    add(Reheat(instance, Random(random.Bits()), incumbent), kReheatShare);
  for (int next = 0; (next = shares.FurthestBehind()) >= 0;) {
    Job& job = techniques[next];
    if (!job.Resume()) {
      shares.SetShare(next, 0);
      continue;
    }
    shares.Charge(next, static_cast<double>(job.effort()));
    co_yield job.effort();
  }
}

}  // namespace bix::local_search
