#ifndef BIX_METHODS_CENSUS_SOFT_BOUND_H_
#define BIX_METHODS_CENSUS_SOFT_BOUND_H_

#include <array>
#include <vector>

#include "methods/census/pool.h"

namespace bix::census {

// A smooth stand-in for the bound that some multipliers give, in the units of a
// score. Each maximum of the argument becomes log(sum of exp(sharpness * x)) /
// sharpness, and the one over patterns takes only the pool. Since the pool
// lacks most patterns, moving from the multipliers that it was found under has
// a cost: the `pull`, times m squared, times half the squared distance.
class SoftBound {
 public:
  // They must outlive it.
  SoftBound(const Scoring& origin, const Pool& pool, double sharpness,
            double pull, Crew& crew);

  double At(const Reals& multipliers);
  // These two are as of the last call of At().
  double highest_score() const { return scores_.highest; }
  // `curvature` is near the diagonal of the Hessian.
  void Differentiate(const Reals& multipliers, Reals& gradient,
                     Reals& curvature);

 private:
  class SoftMaximum {
   public:
    explicit SoftMaximum(double sharpness) : sharpness_(sharpness) {}

    // `count` is how many times it occurs.
    void Add(double x, double count = 1);
    void Add(const SoftMaximum& other) { Add(other.highest, other.sum_); }
    double value() const;
    // The derivative by one of the numbers.
    double WeightOf(double x) const;
    double sharpness() const { return sharpness_; }

    double highest = 0;

   private:
    double sharpness_;
    // Of the exponentials, if the highest counts as 1.
    double sum_ = 0;
  };

  // The part that does not depend on the pool.
  double SetTerms(const Reals& multipliers);
  void WeighTerms();
  void DifferentiateClass(int c, const Reals& multipliers, Reals& gradient,
                          Reals& curvature) const;
  int FirstClass(int slice) const {
    return catalogue_.size() * slice / slices_;
  }

  const Catalogue& catalogue_;
  const Pool& pool_;
  Crew& crew_;
  int slices_ = crew_.most_threads();
  int outward_;
  Reals origin_;
  double pull_;
  // What a unit of the highest multiplier with each j costs a snake.
  std::array<double, 2> cost_of_ends_;

  Reals terms_;
  std::vector<Reals> scores_by_shard_;
  SoftMaximum scores_;
  std::array<SoftMaximum, 2> ends_;
  // For each lane, how much weight its patterns put on each term.
  std::vector<Reals> weights_;
  Reals total_weights_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SOFT_BOUND_H_
