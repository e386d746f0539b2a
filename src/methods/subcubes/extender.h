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

#include "methods/subcubes/quarters.h"
#include "model/cube_bits.h"

namespace bix::subcubes {

class Extender {
 public:
  explicit Extender(Kernel kernel) : pairing_(SubcubeKernelsFor(kernel)) {}

  // `base` is a set of paths in a cube of dimension 1 to 6. It may leave out
  // sets that the stabiliser would not keep, and borrows that until it is done.
  void Start(Bits base, int dimension, const Demand& demand,
             Pattern pattern = {}, const Stabiliser* stabiliser = nullptr);

  bool done() const { return listing_.done() && pairing_.done(); }
  // Does a slice of the work, and appends any sets that it finds. In each, the
  // base is the low facet of the last dimension.
  Effort Next(std::vector<Bits>& sets);
  // Drops all the work; and Clear(), the memory that it holds too.
  void Stop();
  void Clear();

  // What it expects all the pairing to cost; 0 while it still lists quarters.
  Effort expected_effort() const { return pairs_ / kPairsPerEffort; }
  // Patterns that divide its whole work into about so many even parts; or none,
  // if it knows of no two quarters that differ.
  std::vector<Pattern> Divide(std::int64_t ways) const;
  std::int64_t bytes() const { return quarters_.bytes(); }

 private:
  Job List();
  void PairQuarters(int size, int other);
  int Collect(const Pairing::Found& found, int count);

  Bits base_ = 0;
  int size_ = 0;
  int dimension_ = 0;
  Demand demand_;
  Pattern pattern_;
  const Stabiliser* stabiliser_ = nullptr;
  std::int64_t pairs_ = 0;
  Quarters quarters_;
  Pairing pairing_;
  std::vector<std::uint64_t> facets_;
  Job listing_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_EXTENDER_H_
