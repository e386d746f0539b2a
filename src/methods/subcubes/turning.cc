#include "methods/subcubes/turning.h"

#include <cstdlib>
#include <utility>

#include "methods/subcubes/tuning.h"

namespace bix::subcubes {
namespace {

// By how much the set's two facets across a dimension differ in size.
int Tilt(Bits set, int dimension) {
  return std::abs(2 * Count(set & kLowFacet[dimension]) - Count(set));
}

}  // namespace

template <class Cost>
void Turning::Choose(Bits base, int dimension, Cost cost) {
  for (int step = 0; step < 2 && dimension > kLast; ++step) {
    int& best = chosen_[step];
    for (int i = 0; i < kLast - step; ++i)
      best = cost(base, step, i) < cost(base, step, best) ? i : best;
    base = Step(base, step);
  }
}

// It prunes best with few pieces of two across those dimensions, and with
// quarters of unequal size that share the ends evenly.
Turning::Turning(Bits base, int dimension) {
  Choose(base, dimension, [](Bits set, int /*step*/, int i) {
    const Bits open = set & ~Touching(set).two;
    return std::pair(Count(open & Flip(open, i)),
                     Tilt(open, i) - kTiltOfVertices * Tilt(set, i) -
                         Count(set & Flip(set, i)));
  });
}

Turning Turning::Quickest(Bits base, int dimension) {
  Turning turning;
  turning.Choose(base, dimension, [](Bits set, int step, int i) {
    const Bits full = set & Touching(set).two;
    const CostOfSplit& each = kCostsOfSplit[step];
    return each.full_edge * Count(full & Flip(full, i) & kLowFacet[i]) +
           each.end_edge * Count(set & ~full & Flip(full, i)) +
           each.squared_tilt * Tilt(set, i) * Tilt(set, i);
  });
  return turning;
}

}  // namespace bix::subcubes
