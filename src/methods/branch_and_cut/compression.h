// Weights such as 10^12 + {0, 1, 2, 3} differ by less than a floating-point
// solver can see. Suppose that each is q U + r for one large unit U, and that
// no answer's remainders r add up to more than R < U. Then answers are ordered
// first by their sum of q and then by that of r, and any other unit above R
// orders them the same. So the model takes the unit R + 1.
#ifndef BIX_METHODS_BRANCH_AND_CUT_COMPRESSION_H_
#define BIX_METHODS_BRANCH_AND_CUT_COMPRESSION_H_

#include <span>

#include "model/gap.h"

namespace bix::branch_and_cut {

class Compression {
 public:
  // One that changes nothing.
  Compression() = default;
  // An answer has at most `most_taken` of the weights.
  Compression(std::span<const Value> weights, std::int64_t most_taken);

  // Of a weight or an answer; of any other value, that of the best answer not
  // above it.
  Value Compressed(Value value) const;
  Value Expanded(Value value) const;

 private:
  Value unit_ = 1;
  Value new_unit_ = 1;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_COMPRESSION_H_
