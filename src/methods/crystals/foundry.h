#ifndef BIX_METHODS_CRYSTALS_FOUNDRY_H_
#define BIX_METHODS_CRYSTALS_FOUNDRY_H_

#include <functional>
#include <memory>
#include <vector>

#include "base/job.h"
#include "local/annealer.h"
#include "local/weighted_tasks.h"
#include "methods/crystals/population.h"
#include "methods/crystals/tuning.h"

namespace bix::crystals {

// One thread's work on snakepits in a whole cube, which it anneals in moulds.
// The longest snakes do not grow out of shorter ones: they come from a denser
// crystal of a few pieces, by a rare cheap join.
class Foundry {
 public:
  // Takes each snake and coil that is found.
  using Keeper = std::function<void(Crystal)>;

  Foundry(const Graph& cube, Population& population, Keeper keeper,
          Random random);

  // Recasting and remelting divide `share`. Casting in the wave comes on top.
  std::vector<WeightedTask> Tasks(double share);

 private:
  Job CastInWave();
  Job Recast();
  Job Remelt();
  Job Anneal(Snake start, Mould mould, Cooling cooling);
  Cooling Draw(const Melting& melting, Vertex vertices);
  std::shared_ptr<const Crystal> Parent(Population::Use use);
  void KeepPit(Crystal pit, int score);

  const int dimension_;
  const Adjacency cube_;
  const std::vector<std::vector<Twist>> shifts_;
  Population& population_;
  const Keeper keeper_;
  Random random_;
};

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_FOUNDRY_H_
