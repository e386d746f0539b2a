#ifndef BIX_METHODS_SUBCUBES_TURNING_H_
#define BIX_METHODS_SUBCUBES_TURNING_H_

#include <array>

#include "model/cube_bits.h"

namespace bix::subcubes {

// A symmetry that puts a base in the position in which it is soonest extended.
// The extender splits on the last two dimensions, and the choice changes how
// long it takes.
class Turning {
 public:
  // The identity.
  Turning() = default;
  // For a symmetric base. The choice decides which part holds each of its
  // halves, so checkpoints depend on this one.
  Turning(Bits base, int dimension);
  // For any other.
  static Turning Quickest(Bits base, int dimension);

  // Both also take sets of one more dimension.
  Bits Apply(Bits set) const { return Step(Step(set, 0), 1); }
  Bits Undo(Bits set) const { return Step(Step(set, 1), 0); }

 private:
  static constexpr int kLast = kMostBitsDimension - 2;

  // Takes the dimension of least cost(base, step, dimension) at each step.
  template <class Cost>
  void Choose(Bits base, int dimension, Cost cost);

  Bits Step(Bits set, int i) const {
    return Exchange(set, chosen_[i], kLast - i);
  }

  // The dimensions that become the last, and the one before it.
  std::array<int, 2> chosen_ = {kLast, kLast - 1};
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_TURNING_H_
