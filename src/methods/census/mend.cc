#include "methods/census/mend.h"

#include <algorithm>
#include <limits>

#include "methods/census/tuning.h"

namespace bix::census {
namespace {

class Mender {
 public:
  Mender(const Scoring& origin, Reals& multipliers)
      : origin_(origin), multipliers_(multipliers), terms_(catalogue_.terms()) {
    for (int c = 0; c < catalogue_.size(); ++c)
      catalogue_.SetTerms(c, origin.outward(), multipliers, terms_);
    // A higher multiplier than any so far would raise a snake's bound.
    for (std::size_t i = 0; i < multipliers.size(); ++i) {
      double& most = most_[catalogue_.identities()[i].neighbours];
      most = origin.cube().coil ? std::numeric_limits<double>::max()
                                : std::max(most, multipliers[i]);
    }
  }

  const Reals& terms() const { return terms_; }

  void Lower(const Pool::Shard& shard, int pattern, double target) {
    const double excess = shard.ScoreOf(pattern, terms_) - target;
    if (excess <= 0) return;
    const auto factors = shard.FactorsOf(pattern, origin_);
    const auto copies = [&](int i) {
      return catalogue_.identities()[i].copies;
    };
    double squares = 0;
    for (const auto& [i, factor] : factors)
      squares += factor * factor / copies(i);
    for (const auto& [i, factor] : factors) {
      multipliers_[i] =
          std::min(multipliers_[i] - excess * factor / copies(i) / squares,
                   most_[catalogue_.identities()[i].neighbours]);
    }
    for (const int term : shard.TermsOf(pattern)) {
      if (term < catalogue_.size())
        catalogue_.SetTerms(term, origin_.outward(), multipliers_, terms_);
    }
  }

 private:
  const Scoring& origin_;
  const Catalogue& catalogue_ = origin_.catalogue();
  Reals& multipliers_;
  Reals terms_;
  std::array<double, 2> most_ = {};
};

}  // namespace

Job Mend(const Scoring& origin, const Pool& pool, double ceiling, Crew& crew,
         Reals& multipliers) {
  multipliers = origin.RealMultipliers();
  Mender mender(origin, multipliers);
  const auto shards = pool.shards();
  for (int pass = 0; pass < kPassesToMend; ++pass) {
    std::vector<std::vector<int>> too_high(shards.size());
    crew.ForEach(static_cast<int>(shards.size()), [&](int, int s) {
      for (int i = 0; i < shards[s].size(); ++i) {
        if (shards[s].ScoreOf(i, mender.terms()) > ceiling)
          too_high[s].push_back(i);
      }
      return std::ssize(shards[s].terms);
    });
    if (std::ranges::all_of(too_high, &std::vector<int>::empty)) break;
    for (std::size_t s = 0; s < shards.size(); ++s) {
      for (const int i : too_high[s])
        mender.Lower(shards[s], i, ceiling - kMendedBelow);
      co_yield std::ssize(too_high[s]) * kEffortOfMending;
    }
  }
}

}  // namespace bix::census
