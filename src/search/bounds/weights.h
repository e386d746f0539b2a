// Charge half of each edge of a path to either end. No vertex then pays more
// than half of its two heaviest edges, and a known end of the path no more than
// half of its heaviest. Nor can a path outweigh its number of edges times the
// heaviest edge of all.
#ifndef BIX_SEARCH_BOUNDS_WEIGHTS_H_
#define BIX_SEARCH_BOUNDS_WEIGHTS_H_

#include <algorithm>

#include "model/gap.h"

namespace bix {

// The two largest of the values added, or 0 for each that is missing.
struct TopTwo {
  void Add(Value value) {
    second = std::max(second, std::min(first, value));
    first = std::max(first, value);
  }

  Value first = 0;
  Value second = 0;
};

class WeightBudget {
 public:
  // A vertex, with its heaviest edges in the block.
  void Add(const TopTwo& top, bool is_end) {
    twice_ += top.first + (is_end ? 0 : top.second);
    heaviest_ = std::max(heaviest_, top.first);
  }

  // The most that up to `edges` edges weigh.
  Value Most(Value edges) const {
    const Value sum = twice_ / 2;
    return heaviest_ > 0 && edges <= sum / heaviest_ ? edges * heaviest_ : sum;
  }

 private:
  Value twice_ = 0;
  Value heaviest_ = 0;
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_WEIGHTS_H_
