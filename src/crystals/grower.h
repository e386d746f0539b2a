#ifndef BIX_CRYSTALS_GROWER_H_
#define BIX_CRYSTALS_GROWER_H_

#include <vector>

#include "base/job.h"
#include "crystals/population.h"
#include "improve/annealer.h"
#include "method/method.h"

namespace bix {

// One thread's work on the population: it grows crystals from nothing, doubles
// them, and anneals them again, with a set part of its effort for each level.
// Its settings are those that did best in trials.
class Grower {
 public:
  Grower(const Context& context, Population& population, Random random);

  // Without end.
  Job Run();

 private:
  enum class Action { kDouble, kPolish, kMoveEnds };
  // Snakes that do not touch, and the subcube in which to anneal them.
  struct Site {
    std::vector<Snake> snakes;
    Vertex centre;
    Vertex dimensions;
  };

  Job BuildOn(int level, Shape shape, Action action);
  Job Grow(int level);
  Job Temper();
  Job Adopt();
  Job Double(Crystal crystal);
  Job Polish(Crystal crystal);
  Job Mend(Crystal crystal, Site site);
  Job Anneal(Crystal crystal, Site site, Cooling cooling);
  Annealer::EndsApart Wish(std::span<const Vertex> names) const;
  void Keep(Crystal crystal, Shape shape, Snake snake);

  const Context& context_;
  const Instance& instance_;
  // A symmetric coil is one in a cube that is still folded once, by a shift.
  bool symmetric_;
  // The highest level.
  int dimension_;
  Population& population_;
  Random random_;
  // Under which the user's snake most nearly avoids its image.
  Twist seed_twist_;
  int seed_reach_ = 0;
};

}  // namespace bix

#endif  // BIX_CRYSTALS_GROWER_H_
