#include "methods/local_search/reheating.h"

#include <cmath>

#include "local/annealer.h"

namespace bix::local_search {

Job Reheat(const Instance& instance, Random random, Incumbent& incumbent) {
  const Adjacency graph = Adjacency::Of(instance.graph());
  while (true) {
    std::vector<Vertex> start;
    if (random.Chance(0.5)) start = incumbent.best().path;
    if (instance.cyclic() && !start.empty())
      start.erase(start.begin() + random.Below(std::ssize(start)));
    // No one setting suits every state, so they are drawn from the ranges that
    // did best in trials.
    const double steps_per_vertex = 100 * std::pow(50, random.Unit());
    const double heat = random.Between(0.4, 2);
    Annealer annealer(graph, start, random);
    for (Job job = annealer.Cool(
             {static_cast<std::int64_t>(steps_per_vertex * graph.size()), heat,
              0.35, heat * random.Between(6, 14)});
         job.Resume();) {
      const std::vector<Vertex>& best = instance.cyclic()
                                            ? annealer.best_coil().walk
                                            : annealer.best_snake().walk;
      if (std::ssize(best) - (instance.cyclic() ? 0 : 1) > incumbent.value())
        incumbent.Offer(best);
      co_yield job.effort();
    }
  }
}

}  // namespace bix::local_search
