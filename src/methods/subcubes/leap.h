#ifndef BIX_METHODS_SUBCUBES_LEAP_H_
#define BIX_METHODS_SUBCUBES_LEAP_H_

#include <optional>
#include <vector>

#include "portfolio/context.h"

namespace bix::subcubes {

// A snake begins with a snake of every shorter length. So unless both ends are
// fixed, to rule out one length is to rule out all longer ones.
inline bool OneLengthSuffices(const Instance& instance) {
  return !instance.cyclic() && !instance.distance();
}

// Whether the search of one length rules out the longer one too, if it finds
// nothing. A coil's gaps are closed to any length from the level's up. So it
// does if the longer coil's halves, which are larger, may have no more ends.
bool RulesOut(const Instance& instance, Value length, Value longer);

// Lengths that are passed over, to search only the shortest that matters. They
// are open for as long as that one is, and again if it turns out to have an
// answer.
struct Leap {
  // The leap to make when `next_length` is the longest that is not yet begun.
  static std::optional<Leap> From(Value next_length, const Context& context);

  // The longest that is passed over, and the one that is searched.
  Value from;
  Value to;
};

// For a list, which needs the snakes that a leap passes over: offers each that
// goes on from either end of this one, for as far as a leap can reach.
void OfferExtensions(std::vector<Vertex> snake, Incumbent& incumbent);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEAP_H_
