#include "base/samples.h"

#include <algorithm>
#include <cmath>

namespace bix {

Samples& Samples::operator+=(const Samples& other) {
  count += other.count;
  sum += other.sum;
  sum_of_squares += other.sum_of_squares;
  effort += other.effort;
  return *this;
}

double Samples::standard_error() const {
  if (count < 2) return mean();
  const auto n = static_cast<double>(count);
  return std::sqrt(std::max(sum_of_squares / n - mean() * mean(), 0.0) /
                   (n - 1));
}

}  // namespace bix
