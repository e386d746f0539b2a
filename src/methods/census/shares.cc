#include "methods/census/shares.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "base/digest.h"
#include "methods/census/usual.h"

namespace bix::census {
namespace {

// Before rounding, in k-ths of a Score.
//
// If every multiplier were the usual one for its j, a vertex would add to the
// score an amount that depends only on its degree in the pattern. Each
// direction can tell that degree, and takes a k-th of the amount. What a
// multiplier has beyond the usual one goes to its own facet's direction. Any
// usual multipliers are sound; good ones make a pattern's shares alike.
class ExactShares {
 public:
  explicit ExactShares(const Scoring& scoring)
      : scoring_(scoring),
        usual_(UsualMultipliers(scoring)),
        by_degree_{
            scoring.scale() - 2 * k_ * usual_[0],
            scoring.scale() + (m_ - 2) * usual_[0] - (k_ - 1) * usual_[1],
            scoring.scale() + 2 * (m_ - 1) * usual_[1]} {}

  std::int64_t Base(const FacetClass& facet) const {
    std::int64_t base = std::popcount(facet.set & ~facet.open) * by_degree_[2];
    ForEachVertex(facet.open, [&](int v) {
      const int j = Neighbours(facet, v);
      base += by_degree_[j] - k_ * (2 - j) * BeyondUsual(facet, v);
    });
    return base;
  }

  std::int64_t Gain(const FacetClass& facet, int v) const {
    const int j = Neighbours(facet, v);
    return by_degree_[j + 1] - by_degree_[j] + k_ * m_ * BeyondUsual(facet, v);
  }

 private:
  static int Neighbours(const FacetClass& facet, int v) {
    return (facet.lone >> v & 1) != 0 ? 0 : 1;
  }
  std::int64_t BeyondUsual(const FacetClass& facet, int v) const {
    return scoring_.multipliers()[facet.first_identity + facet.identity[v]] -
           usual_[Neighbours(facet, v)];
  }

  const Scoring& scoring_;
  std::int64_t k_ = scoring_.catalogue().subcube();
  std::int64_t m_ = scoring_.outward();
  std::array<std::int64_t, 2> usual_;
  std::array<std::int64_t, 3> by_degree_;
};

std::int64_t DivideUp(std::int64_t a, std::int64_t b) {
  return a / b + (a % b > 0 ? 1 : 0);
}

}  // namespace

Shares::Shares(const Scoring& scoring)
    : subcube_(scoring.catalogue().subcube()) {
  const Catalogue& catalogue = scoring.catalogue();
  const ExactShares exact(scoring);
  // Each of two facets has half of the range, less what rounding adds.
  constexpr int kRange =
      std::numeric_limits<std::int16_t>::max() / 2 - kMostCrossing;
  for (int c = 0; c < catalogue.size(); ++c) {
    std::int64_t reach = std::abs(exact.Base(catalogue[c]));
    ForEachVertex(catalogue[c].open, [&](int v) {
      reach += std::abs(exact.Gain(catalogue[c], v));
    });
    unit_ = std::max(unit_, DivideUp(reach, kRange));
  }
  gains_.resize(catalogue.size());
  for (int c = 0; c < catalogue.size(); ++c) {
    const FacetClass& facet = catalogue[c];
    bases_.push_back(static_cast<int>(DivideUp(exact.Base(facet), unit_)));
    ForEachVertex(facet.open, [&](int v) {
      gains_[c][v] =
          static_cast<std::int16_t>(DivideUp(exact.Gain(facet, v), unit_));
    });
    TabulateMost(c, facet.open);
    order_.push_back(c);
  }
  std::ranges::stable_sort(order_, std::greater(),
                           [&](int c) { return most_[c]; });
}

std::string Shares::Checksum() const {
  const auto bytes = [](const auto& items) {
    return std::string_view(reinterpret_cast<const char*>(items.data()),
                            items.size() * sizeof(items[0]));
  };
  return bix::Checksum(std::array{bytes(bases_), bytes(gains_), bytes(order_)});
}

int Shares::InUnits(Score score) const {
  return static_cast<int>(std::clamp<std::int64_t>(
      -DivideUp(-score * subcube_, unit_), -kOutOfReach, kOutOfReach));
}

void Shares::TabulateMost(int c, Facet open) {
  assert(std::popcount(open) <= kMostCrossing);
  auto& most = by_crossings_.emplace_back();
  most.fill(-kOutOfReach);
  most[0] = bases_[c];
  int count = 0;
  ForEachVertex(open, [&](int v) { most[++count] = gains_[c][v]; });
  std::sort(&most[1], &most[1] + count, std::greater());
  for (int n = 1; n <= count; ++n) most[n] += most[n - 1];
  most_.push_back(std::ranges::max(most));
}

}  // namespace bix::census
