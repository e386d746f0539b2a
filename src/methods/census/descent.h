#ifndef BIX_METHODS_CENSUS_DESCENT_H_
#define BIX_METHODS_CENSUS_DESCENT_H_

#include <deque>
#include <vector>

#include "methods/census/soft_bound.h"

namespace bix::census {

// Lowers a SoftBound by L-BFGS, scaled by its curvature. The two loops of that
// method run on dot products alone, which one pass over the vectors gives, so
// that threads seldom have to meet.
class Descent {
 public:
  // They must outlive it. No multiplier moves by more than `longest` at a time.
  Descent(SoftBound& bound, Reals& multipliers, double longest, Crew& crew);

  // It leaves `bound` at the multipliers.
  Job Run(int iterations);

 private:
  // A step, and how it changed the gradient.
  struct Change {
    Reals step;
    Reals gradient;
  };
  // Their columns are each change of gradient, and then the gradient itself.
  struct Products {
    Products& operator+=(const Products& other);

    std::vector<Reals> with_steps;
    // With each other, over the curvature.
    std::vector<Reals> scaled;
  };
  // The next step is minus this sum of the columns, over the curvature, and of
  // the steps.
  struct Direction {
    Reals columns;
    Reals steps;
    double slope = 0;
  };

  void ForEachSlice(int passes, auto body);
  const Reals& Column(std::size_t i) const {
    return i < changes_.size() ? changes_[i].gradient : gradient_;
  }
  Products Multiply();
  static Direction Choose(const Products& products);
  // Returns the most that any multiplier would move.
  double Aim(const Direction& direction);
  void Accept();

  SoftBound& bound_;
  Reals& at_;
  double longest_;
  Crew& crew_;
  Reals gradient_ = at_;
  Reals curvature_ = at_;
  Reals downhill_ = at_;
  Reals trial_ = at_;
  Reals new_curvature_ = at_;
  // The oldest first.
  std::deque<Change> changes_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_DESCENT_H_
