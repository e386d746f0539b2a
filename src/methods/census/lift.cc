#include "methods/census/lift.h"

namespace bix::census {

Reals Lift(const Scoring& scoring, const Catalogue& larger) {
  const Catalogue& smaller = scoring.catalogue();
  const int k = smaller.subcube();
  assert(larger.subcube() == k + 1);
  const Reals old = scoring.RealMultipliers();
  Reals lifted(larger.identities().size());
  for (int c = 0; c < larger.size(); ++c) {
    const FacetClass& facet = larger[c];
    ForEachVertex(facet.open, [&](int v) {
      double sum = 0;
      for (int direction = 0; direction < k; ++direction) {
        const FacetPair sides = Split(facet.set, direction, k);
        const FacetPair vertex = Split(Pattern{1} << v, direction, k);
        sum += old[smaller.IdentityOf(
            smaller.Turn(vertex.low != 0 ? sides.low : sides.high),
            std::countr_zero(vertex.low | vertex.high))];
      }
      lifted[facet.first_identity + facet.identity[v]] = sum / (k + 1);
    });
  }
  return lifted;
}

}  // namespace bix::census
