#include "improve/improve.h"

#include <algorithm>

#include "improve/reheating.h"
#include "improve/rerouting.h"
#include "improve/unfolding.h"

namespace bix {
namespace {

struct Technique {
  Job job;
  // Its part of the time, relative to the others'.
  double share;
  double spent = 0;
};

}  // namespace

Job Improve(const Instance& instance, std::vector<Vertex> seed, Random random,
            Incumbent& incumbent) {
  const Problem& problem = instance.problem();
  const bool cube = instance.on_symmetric_cube();
  const bool anneals = instance.induced() && !instance.weighted() &&
                       (cube || (!problem.from && !problem.to));
  std::vector<Technique> techniques;
  const auto add = [&](Job job, double share) {
    techniques.push_back({std::move(job), share});
  };
  add(Reroute(instance, Random(random.Bits()), incumbent), 1);
  if (anneals) {
    add(Reheat(instance, seed, Random(random.Bits()), incumbent),
        cube && seed.empty() ? 3 : 12);
    if (cube)
      add(AnnealByUnfolding(instance.graph().dimension(), Random(random.Bits()),
                            incumbent),
          20);
  }
  while (true) {
    Technique& next =
        *std::ranges::min_element(techniques, {}, &Technique::spent);
    next.job.Resume();
    next.spent += static_cast<double>(next.job.effort()) / next.share;
    co_yield next.job.effort();
  }
}

}  // namespace bix
