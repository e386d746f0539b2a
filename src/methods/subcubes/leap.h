#ifndef BIX_METHODS_SUBCUBES_LEAP_H_
#define BIX_METHODS_SUBCUBES_LEAP_H_

#include <optional>

#include "methods/subcubes/tuning.h"
#include "portfolio/incumbent.h"

namespace bix::subcubes {

// A snake begins with a snake of every shorter length. So unless both ends are
// fixed, to rule out one length is to rule out all longer ones.
inline bool OneLengthSuffices(const Instance& instance) {
  return !instance.cyclic() && !instance.distance();
}

// Lengths that are passed over, to search only the shortest that matters. They
// are open for as long as that one is, and again if it turns out to have a
// snake.
struct Leap {
  // The leap to make when `next_length` is the longest that is not yet begun.
  static std::optional<Leap> From(Value next_length,
                                  const Incumbent& incumbent) {
    const Value to = incumbent.cutoff() + 1;
    if (!OneLengthSuffices(incumbent.instance()) || incumbent.lists() ||
        next_length <= to || next_length > to + kLongestLeap)
      return std::nullopt;
    return Leap{next_length, to};
  }

  // The longest that is passed over, and the one that is searched.
  Value from;
  Value to;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEAP_H_
