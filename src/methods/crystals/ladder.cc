#include "methods/crystals/ladder.h"

#include <algorithm>

#include "methods/crystals/tuning.h"

namespace bix::crystals {

std::unique_ptr<Ladder> LadderFor(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  auto ladder = std::make_unique<Ladder>(dimension);
  const bool symmetric = instance.problem().symmetric;
  if (symmetric) --ladder->highest_dimension;
  ladder->started = std::make_unique<Ladder>(dimension);
  ladder->started->highest_dimension = ladder->highest_dimension;
  if (dimension <= kMostWithoutLadder ||
      (symmetric && dimension > kMostSymmetricWithLadder))
    return ladder;
  // The shift is unlike the other twists, so it has to be the only one to find.
  const int highest =
      symmetric ? dimension - 1 : std::min(dimension - 1, kHighestRung);
  ladder->below = std::make_unique<Ladder>(highest);
  if (highest >= kLeastRungWithRung)
    ladder->below->below = std::make_unique<Ladder>(highest - 1);
  return ladder;
}

}  // namespace bix::crystals
