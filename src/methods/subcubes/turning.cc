#include "methods/subcubes/turning.h"

#include <cstdlib>
#include <utility>

#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

// It prunes best with few pieces of two across those dimensions, and with
// quarters of unequal size that share the ends evenly.
Turning::Turning(Bits base, int dimension) {
  for (int step = 0; step < 2 && dimension > kLast; ++step) {
    const Bits open = base & ~Touching(base).two;
    const auto merit = [&](int i) {
      const auto tilt = [&](Bits set) {
        return std::abs(2 * Count(set & kLowFacet[i]) - Count(set));
      };
      return std::pair(-Count(open & Flip(open, i)),
                       kTiltOfVertices * tilt(base) - tilt(open) +
                           Count(base & Flip(base, i)));
    };
    int& best = chosen_[step];
    for (int i = 0; i < kLast - step; ++i)
      best = merit(i) > merit(best) ? i : best;
    base = Step(base, step);
  }
}

Turning Turning::Quickest(Bits base, int dimension) {
  Turning turning;
  for (int step = 0; step < 2 && dimension > kLast; ++step) {
    const Bits full = base & Touching(base).two;
    const auto cost = [&, each = kCostsOfSplit[step]](int i) {
      const int tilt = 2 * Count(base & kLowFacet[i]) - Count(base);
      return each.full_edge * Count(full & Flip(full, i) & kLowFacet[i]) +
             each.end_edge * Count(base & ~full & Flip(full, i)) +
             each.squared_tilt * tilt * tilt;
    };
    int& best = turning.chosen_[step];
    for (int i = 0; i < kLast - step; ++i)
      best = cost(i) < cost(best) ? i : best;
    base = turning.Step(base, step);
  }
  return turning;
}

}  // namespace bix::subcubes
