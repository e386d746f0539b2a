#include "methods/census/scoring.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "portfolio/ledger_text.h"

namespace bix::census {

Scoring::Scoring(Cube cube, std::shared_ptr<const Catalogue> catalogue,
                 std::int64_t scale, Multipliers multipliers)
    : cube_(cube),
      catalogue_(std::move(catalogue)),
      scale_(scale),
      multipliers_(std::move(multipliers)),
      terms_(catalogue_->terms()) {
  assert(multipliers_.size() == catalogue_->identities().size());
  assert(catalogue_->subcube() < cube.dimension && scale > 0);
  for (int c = 0; c < catalogue_->size(); ++c)
    catalogue_->SetTerms(c, outward(), multipliers_, terms_);
}

Scoring Scoring::Rounded(Cube cube, std::shared_ptr<const Catalogue> catalogue,
                         std::int64_t scale, const Reals& multipliers) {
  Multipliers whole;
  whole.reserve(multipliers.size());
  for (const double multiplier : multipliers)
    whole.push_back(std::clamp<std::int64_t>(
        std::llround(multiplier * static_cast<double>(scale)), -kMostMultiplier,
        kMostMultiplier));
  return {cube, std::move(catalogue), scale, std::move(whole)};
}

Reals Scoring::RealMultipliers() const {
  Reals real(multipliers_.begin(), multipliers_.end());
  for (double& multiplier : real) multiplier /= static_cast<double>(scale_);
  return real;
}

Score Scoring::Of(Pattern pattern) const {
  Score score = std::popcount(pattern) * scale_;
  catalogue_->ForEachTerm(pattern, [&](int term) { score += terms_[term]; });
  return score;
}

Value Scoring::Bound(Score highest) const {
  __extension__ using Wide = __int128;
  const int d = cube_.dimension;
  const int k = catalogue_->subcube();
  std::array<std::int64_t, 2> most = {};
  for (std::size_t i = 0; i < multipliers_.size(); ++i) {
    std::int64_t& of_kind = most[catalogue_->identities()[i].neighbours];
    of_kind = std::max(of_kind, multipliers_[i]);
  }
  const std::array<int, 2> ends = WeightsOfEnds(cube_, k);
  const Wide total = Wide{highest} * (d << (d - k)) + Wide{ends[0]} * most[0] +
                     Wide{ends[1]} * most[1];
  const auto vertices =
      static_cast<Value>(std::min<Wide>(total / (Wide{scale_} * d), 1 << d));
  return cube_.coil ? std::max<Value>(vertices / 2 * 2, 1 << k)
                    : std::max<Value>(vertices - 1, 0);
}

std::string Scoring::Certificate(Value bound) const {
  LedgerText text(/*version=*/3, cube_.coil, cube_.dimension, /*distance=*/{},
                  bound,
                  {{"spread", catalogue_->spread()},
                   {"subcube", catalogue_->subcube()},
                   {"scale", scale_}});
  for (int c = 0; c < catalogue_->size(); ++c) {
    const FacetClass& facet = (*catalogue_)[c];
    Multipliers own;
    ForEachVertex(facet.open, [&](int v) {
      own.push_back(multipliers_[facet.first_identity + facet.identity[v]]);
    });
    if (std::ranges::count(own, 0) < std::ssize(own))
      text.Add({{"facet", facet.set}, {"multipliers", own}});
  }
  return std::move(text).Finish();
}

}  // namespace bix::census
