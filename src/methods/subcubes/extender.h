// From a set of paths in a cube, lists those in the cube of one more dimension
// that have it as their best facet.
//
// Facets are ordered by their number of vertices, then by fewest lone vertices,
// and then by other counts that no symmetry changes. Every set has a best
// facet, which holds at least half of it. So extending one copy of each class
// of large facets reaches a copy of every large set. Some are reached twice,
// which costs only time.
//
// The new facet is a pair of quarters. The ends of the whole are those that
// each quarter is sure to leave, and the open vertices that are in one and not
// the other.
#ifndef BIX_METHODS_SUBCUBES_EXTENDER_H_
#define BIX_METHODS_SUBCUBES_EXTENDER_H_

#include <cstdint>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/quarters.h"
#include "methods/subcubes/symmetries.h"

namespace bix::subcubes {

class Extender {
 public:
  explicit Extender(Kernel kernel) : pairing_(MatchKernelFor(kernel)) {}

  // `base` is a set of paths in a cube of dimension 1 to 6.
  Effort Start(Bits base, int dimension, const Demand& demand);

  bool done() const { return pairing_.done(); }
  // Appends some more of the sets, in which `base` is the low facet of the last
  // dimension.
  Effort Next(std::vector<Bits>& sets);

 private:
  void PairQuarters(int size, int other);
  MatchLimits LimitsOnFacets(int size) const;
  bool Wanted(Bits set, int size) const;
  bool BaseIsBestFacet(Bits set, const Touching& touching) const;

  Bits base_ = 0;
  int base_size_ = 0;
  int dimension_ = 0;
  Demand demand_;
  Stabiliser stabiliser_;
  Pairing pairing_;
  Quarters quarters_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_EXTENDER_H_
