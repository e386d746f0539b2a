#ifndef BIX_METHODS_CENSUS_SCORING_H_
#define BIX_METHODS_CENSUS_SCORING_H_

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "methods/census/catalogue.h"
#include "model/gap.h"

namespace bix::census {

// What the argument knows of a question, apart from its spread.
struct Cube {
  int dimension;
  bool coil;
};

// A pattern's score, times Scoring::scale().
using Score = std::int64_t;
using Reals = std::vector<double>;

// Whole-number multipliers, and all that the argument derives from them.
// Nothing else in this folder decides a bound.
class Scoring {
 public:
  using Multipliers = std::vector<std::int64_t>;
  static constexpr std::int64_t kMostMultiplier = (std::int64_t{1} << 31) - 1;

  // There is one multiplier for each identity, times `scale`.
  Scoring(Cube cube, std::shared_ptr<const Catalogue> catalogue,
          std::int64_t scale, Multipliers multipliers);
  // The nearest to any real multipliers.
  static Scoring Rounded(Cube cube, std::shared_ptr<const Catalogue> catalogue,
                         std::int64_t scale, const Reals& multipliers);

  Cube cube() const { return cube_; }
  const Catalogue& catalogue() const { return *catalogue_; }
  std::int64_t scale() const { return scale_; }
  const Multipliers& multipliers() const { return multipliers_; }
  Reals RealMultipliers() const;
  // The m of the argument.
  int outward() const { return cube_.dimension - catalogue_->subcube() + 1; }

  Score term(int number) const { return terms_[number]; }
  // The pattern must be one that CanOccur().
  Score Of(Pattern pattern) const;
  // The most edges that an answer has, if no pattern scores above `highest`.
  Value Bound(Score highest) const;
  // A ledger that claims the bound.
  std::string Certificate(Value bound) const;

 private:
  Cube cube_;
  std::shared_ptr<const Catalogue> catalogue_;
  std::int64_t scale_;
  Multipliers multipliers_;
  std::vector<Score> terms_;
};

// Of step 5: for each j, d times the vertices that a snake may have for each
// unit of the highest multiplier with that j.
inline std::array<int, 2> WeightsOfEnds(Cube cube, int subcube) {
  if (cube.coil) return {0, 0};
  return {2 * subcube * (cube.dimension - subcube + 1),
          2 * subcube * (subcube - 1)};
}

// The same in the units of a score, for those who choose multipliers.
inline double CostOfEnds(const Scoring& scoring, int j) {
  const int d = scoring.cube().dimension;
  const int k = scoring.catalogue().subcube();
  return WeightsOfEnds(scoring.cube(), k)[j] /
         static_cast<double>(d << (d - k));
}

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SCORING_H_
