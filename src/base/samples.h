#ifndef BIX_BASE_SAMPLES_H_
#define BIX_BASE_SAMPLES_H_

#include <cstdint>

#include "base/effort.h"

namespace bix {

// Sums over random estimates of one quantity.
struct Samples {
  Samples& operator+=(const Samples& other);
  double mean() const { return sum / static_cast<double>(count); }
  double standard_error() const;
  // Whether the mean is good to a fraction of a percent.
  bool precise() const {
    return count >= 10'000 && standard_error() <= mean() / 500;
  }

  std::int64_t count = 0;
  double sum = 0;
  double sum_of_squares = 0;
  Effort effort = 0;
};

}  // namespace bix

#endif  // BIX_BASE_SAMPLES_H_
