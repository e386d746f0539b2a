#ifndef BIX_SEARCH_SYMMETRY_CODE_SYMMETRY_H_
#define BIX_SEARCH_SYMMETRY_CODE_SYMMETRY_H_

#include <cstring>

#include "model/gap.h"
#include "model/lanes.h"
#include "search/symmetry/windows.h"

namespace bix {

// Windows and ordered dimensions, as they apply below one root of a circuit
// code. By default it allows every step. Sets of dimensions are bit masks.
struct CodeSymmetry {
  using History = Windows::WideHistory;

  // Unused dimensions are alike, unless the heads started apart in only one.
  Vertex Allowed(Vertex all, Vertex used) const {
    const auto lowest = [](Vertex set) { return set & -set; };
    const Vertex unused = all & ~used;
    return ordered_dimensions
               ? used | lowest(unused & apart) | lowest(unused & ~apart)
               : all;
  }

  // The steps that would complete a window of an earlier root.
  Vertex Barred(History history, int dimension) const {
    if (windows == nullptr) return 0;
    Lanes barred = {};
    for (int age = 0; age < dimension; age += kLanes) {
      constexpr Lanes kNibbles = {0, 4, 8, 12, 16, 20, 24, 28};
      Lanes numbers;
      std::memcpy(&numbers, &windows->NumbersByAge(history)[age],
                  sizeof(numbers));
      const auto recency = static_cast<Vertex>(history.recency >> 4 * age);
      barred |= 1 << (recency >> kNibbles & 15) & (numbers < window_number);
    }
    return UnionOf(barred);
  }

  History After(History history, int dimension) const {
    return windows != nullptr ? windows->After(history, dimension) : history;
  }

  // A snake has a root for each direction of its window. So one may assume that
  // the backward end is no longer than the forward one, and the other that it
  // is shorter.
  Value CapOnTurning(const NodeBase& node) const {
    return node.phase == Phase::kOutward && windows != nullptr
               ? node.length + node.depth - int{mirrored}
               : kUnbounded;
  }

  bool ordered_dimensions = false;
  // The bits in which the heads differed at the start.
  Vertex apart = 0;
  // Or null.
  const Windows* windows = nullptr;
  int window_number = -1;
  bool mirrored = false;
};

}  // namespace bix

#endif  // BIX_SEARCH_SYMMETRY_CODE_SYMMETRY_H_
