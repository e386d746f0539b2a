#ifndef BIX_METHODS_ELIMINATION_SHAPES_H_
#define BIX_METHODS_ELIMINATION_SHAPES_H_

#include <array>
#include <cstdint>
#include <vector>

#include "methods/elimination/buckets.h"

namespace bix::elimination {

// The shape of a frontier is what is left if we forget which ends belong to one
// fragment, and whether a cycle has closed. This numbers all the shapes at one
// place of a sweep, with a digit for each slot, and the highest for the ends.
class Shapes {
 public:
  static constexpr int kEnds = Frontier::kSlots;

  // The digits of a slot that has so many settled neighbours. It can be inner
  // once it has two.
  static int RadixAfter(int settled, bool induced) {
    if (settled == 0) return 1;
    return Inner(induced) + (settled > 1 ? 1 : 0);
  }

  // Before any vertex is settled.
  explicit Shapes(const Instance& instance);
  // Moves past the vertex at that place.
  void Settle(const Buckets& buckets, int place);

  int radix(int digit) const { return radices_[digit]; }
  // What a digit counts for. With kEnds + 1, the number of shapes.
  std::int64_t stride(int digit) const;
  std::int64_t size() const { return stride(kEnds + 1); }

  std::int64_t NumberOf(const Frontier& frontier) const;
  // A frontier of each shape that touches only those slots. Every fragment in
  // it runs to an end of the path, so none can close a cycle.
  std::vector<Frontier> Within(unsigned slots) const;

 private:
  // In the order in which they become possible. Only a snake or coil bars a
  // slot, so elsewhere that digit stands for an inner one.
  enum Digit { kUntouched, kOpen, kBarred, kInner };

  static int Inner(bool induced) { return induced ? kInner : kBarred; }

  bool induced_;
  std::array<std::uint8_t, kEnds + 1> radices_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_SHAPES_H_
