#ifndef BIX_METHODS_CRYSTALS_LADDER_H_
#define BIX_METHODS_CRYSTALS_LADDER_H_

#include <memory>

#include "methods/crystals/population.h"
#include "model/instance.h"

namespace bix::crystals {

// The populations of a cube and of a few smaller ones. Crystals of a smaller
// cube have fewer twists to avoid, so the best are denser, and a twist that
// nearly fits one can often be found afterwards.
struct Ladder {
  explicit Ladder(int dimension)
      : cube_dimension(dimension), highest_dimension(dimension) {}

  int cube_dimension;
  // A symmetric coil is one in a cube that is still folded once, by a shift.
  int highest_dimension;
  Population population;
  // Or null.
  std::unique_ptr<Ladder> below;
  // On the top rung: what has come of the user's start. A long start that
  // doubles badly would crowd out better crystals, if they were kept together.
  std::unique_ptr<Ladder> started;
};

std::unique_ptr<Ladder> LadderFor(const Instance& instance);

}  // namespace bix::crystals

#endif  // BIX_METHODS_CRYSTALS_LADDER_H_
