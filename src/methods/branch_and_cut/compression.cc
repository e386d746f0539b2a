#include "methods/branch_and_cut/compression.h"

#include <algorithm>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {

// It guesses the heaviest weight's q. That gives every other, and the largest
// unit that leaves no remainder negative.
Compression::Compression(std::span<const Value> weights,
                         std::int64_t most_taken) {
  const Value heaviest = weights.empty() ? 0 : std::ranges::max(weights);
  for (Value parts = 1;
       parts <= kMostUnitsInWeight && heaviest / parts > kLeastCompression;
       ++parts) {
    const Value rough = heaviest / parts;
    Value unit = rough;
    for (const Value weight : weights) {
      if (const Value units = (weight + rough / 2) / rough; units > 0)
        unit = std::min(unit, weight / units);
    }
    Value remainder = 0;
    for (const Value weight : weights)
      remainder = std::max(remainder, weight % unit);
    if (remainder >= unit / kLeastCompression / most_taken) continue;
    unit_ = unit;
    new_unit_ = remainder * most_taken + 1;
    return;
  }
}

Value Compression::Compressed(Value value) const {
  return value < 0 ? value
                   : value / unit_ * new_unit_ +
                         std::min(value % unit_, new_unit_ - 1);
}

Value Compression::Expanded(Value value) const {
  return value / new_unit_ >= kUnbounded / unit_
             ? kUnbounded
             : value / new_unit_ * unit_ + value % new_unit_;
}

}  // namespace bix::branch_and_cut
