#include "methods/census/pattern.h"

namespace bix::census {

bool CanOccur(Pattern set, int spread) {
  if (!IsPaths(set)) return false;
  for (Bits rest = set; spread > 2 && rest != 0; rest &= rest - 1) {
    Bits by_bits = Only(First(rest));
    Bits by_steps = by_bits;
    for (int distance = 1; distance < spread; ++distance) {
      by_bits |= Touching(by_bits).one;
      by_steps |= Touching(by_steps).one & set;
      if ((by_bits & set) != by_steps) return false;
    }
  }
  return true;
}

}  // namespace bix::census
