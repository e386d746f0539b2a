#ifndef BIX_METHODS_CENSUS_INTERIOR_POINT_H_
#define BIX_METHODS_CENSUS_INTERIOR_POINT_H_

#include <utility>
#include <vector>

#include "base/job.h"

namespace bix::census {

// Lowers a linear cost of a few hundred variables, under many thousands of
// inequalities, by Mehrotra's predictor and corrector. The optimum is so
// degenerate that Clp's simplex method takes twenty times as long.
class InteriorPoint {
 public:
  using Reals = std::vector<double>;
  // The sum of its terms must be at least `least`.
  struct Row {
    // By ascending variable.
    std::vector<std::pair<int, double>> terms;
    double least;
  };

  // No row may be tight at the start, and the rows must bound every variable.
  InteriorPoint(std::vector<Row> rows, Reals costs, Reals start);

  // Ends once the cost seems to be within `gap` of the least.
  Job Run(double gap);
  // It always obeys the rows, but for rounding.
  const Reals& point() const { return point_; }

 private:
  struct Step {
    Reals point;
    Reals slacks;
    Reals duals;
  };

  Job SumNormalMatrix();
  Effort Factorise();
  // Towards these products of each row's slack and dual.
  Step StepTo(const Reals& products) const;
  Effort Advance();
  double* NormalRow(std::size_t i) { return &normal_[i * point_.size()]; }
  const double* NormalRow(std::size_t i) const {
    return &normal_[i * point_.size()];
  }

  std::vector<Row> rows_;
  Reals costs_;
  Reals point_;
  Reals slacks_;
  Reals duals_;
  // Its lower triangle; then that of its Cholesky factor.
  Reals normal_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_INTERIOR_POINT_H_
