#ifndef BIX_METHODS_BRANCH_AND_CUT_CONSTRAINT_H_
#define BIX_METHODS_BRANCH_AND_CUT_CONSTRAINT_H_

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace bix::branch_and_cut {

// Every variable is 0 or 1, and is named by its column.
struct Term {
  int column;
  int coefficient;
};

// What is known of each column.
enum Setting : std::int8_t { kDropped = 0, kTaken = 1, kOpen = 2 };
using Domain = std::vector<Setting>;

// The sum of the terms is at most `limit`, or exactly that.
struct Constraint {
  // By how much the point exceeds the limit.
  double Violation(std::span<const double> point) const {
    double sum = -limit;
    for (const auto [column, coefficient] : terms)
      sum += coefficient * point[column];
    return sum;
  }

  // How far below the limit the sum can still be, and how far above it.
  std::pair<std::int64_t, std::int64_t> Slack(const Domain& domain) const {
    std::int64_t below = limit;
    std::int64_t above = -limit;
    for (const auto [column, coefficient] : terms) {
      const bool open = domain[column] == kOpen;
      below -= open ? std::min(coefficient, 0) : coefficient * domain[column];
      above += open ? std::max(coefficient, 0) : coefficient * domain[column];
    }
    return {below, above};
  }

  std::vector<Term> terms = {};
  int limit = 0;
  bool equation = false;
};

using Constraints = std::vector<Constraint>;

// Values of a point that are closer than this count as equal. That only chooses
// cuts and branches.
inline constexpr double kTolerance = 1e-6;

inline bool Fractional(double value) {
  return value > kTolerance && value < 1 - kTolerance;
}

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_CONSTRAINT_H_
