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

// One thread's work on snakepits, folded or not, which it anneals in moulds.
// The longest snakes do not grow out of shorter ones: they come from a denser
// crystal of a few pieces, by a rare cheap join.
class Foundry {
 public:
  // Takes each snake and coil that is found.
  using Keeper = std::function<void(Crystal)>;

  Foundry(const Graph& cube, Population& population, Keeper keeper,
          Random random);

  // Each has its part of `share`.
  std::vector<WeightedTask> Tasks(double share);

 private:
  // Of folding the wave, and how the pits that were cast in it have scored.
  struct Way {
    std::vector<Twist> shifts;
    double scores = 0;
    int casts = 0;
  };

  Way& NextWay();
  Job CastInWave();
  Job Recast(int dimension);
  Job Remelt(int dimension);
  Job Anneal(Crystal start, Mould mould, Cooling cooling);
  Cooling Draw(const Melting& melting, Vertex vertices);
  std::shared_ptr<const Crystal> Parent(int dimension, Population::Use use);

  const int dimension_;
  std::vector<Way> ways_;
  Population& population_;
  const Keeper keeper_;
  Random random_;
};

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_FOUNDRY_H_
