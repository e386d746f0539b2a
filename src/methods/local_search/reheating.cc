#include "methods/local_search/reheating.h"

#include "local/annealer.h"
#include "methods/local_search/tuning.h"

namespace bix::local_search {

Job Reheat(const Instance& instance, Random random, Incumbent& incumbent) {
  const Adjacency graph = Adjacency::Of(instance.graph());
  while (true) {
    std::vector<Vertex> start;
    if (random.Chance(0.5)) start = incumbent.best().path;
    if (instance.cyclic() && !start.empty())
      start.erase(start.begin() + random.Below(std::ssize(start)));

    const double steps_per_vertex = random.DrawScale(kReheatStepsPerVertex);
    const double heat = random.Draw(kReheatHeat);
    Annealer annealer(graph, start, random);
    for (Job job = annealer.Cool(
             {static_cast<std::int64_t>(steps_per_vertex * graph.size()), heat,
              kReheatCold, heat * random.Draw(kPenaltyPerHeat)});
         job.Resume();) {
      const std::vector<Vertex>& best = instance.cyclic()
                                            ? annealer.best_coil().walk
                                            : annealer.best_snake().walk;
      if (std::ssize(best) - (instance.cyclic() ? 0 : 1) > incumbent.value())
        incumbent.Offer({best});
      co_yield job.effort();
    }
  }
}

}  // namespace bix::local_search
