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
#include <memory>
#include <optional>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/quarters.h"
#include "methods/subcubes/symmetries.h"

namespace bix::subcubes {

class Extender {
 public:
  // All that pairing needs to know of one base. Once it is whole, it is only
  // read.
  struct Base {
    Bits set = 0;
    int size = 0;
    int dimension = 0;
    Demand demand;
    Stabiliser stabiliser;
    Quarters quarters;
  };
  // Some of the pairs of a base, for another thread.
  struct Share {
    std::shared_ptr<Base> base;
    std::vector<Pairing::Tile> tiles;
  };

  explicit Extender(Kernel kernel) : pairing_(MatchKernelFor(kernel)) {}

  // `base` is a set of paths in a cube of dimension 1 to 6.
  void Start(Bits base, int dimension, const Demand& demand);
  void Start(Share share);

  bool done() const { return !listing() && pairing_.done(); }
  // Does a slice of the work, and appends any sets that it finds. In each, the
  // base is the low facet of the last dimension.
  Effort Next(std::vector<Bits>& sets);
  // Gives up about half of the work that is left, if that is worth it.
  std::optional<Share> Split();
  // Drops all the work, and the memory that it holds.
  void Clear();

  // Whether it is still listing quarters, and so growing.
  bool listing() const { return !listing_.done(); }
  // Of a base that several share, each holds an equal part.
  std::int64_t bytes() const {
    return base_ ? base_->quarters.bytes() / base_.use_count() : 0;
  }

 private:
  Job List();
  void PairQuarters(int size, int other);
  MatchLimits LimitsOnFacets(int size) const;
  bool Wanted(Bits set, int size) const;
  bool BaseIsBestFacet(Bits set, const Touching& touching) const;

  std::shared_ptr<Base> base_;
  // If not, its memory can serve the next base.
  bool shared_ = false;
  Pairing pairing_;
  Job listing_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_EXTENDER_H_
