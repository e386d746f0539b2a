#ifndef BIX_METHODS_CENSUS_SHARES_H_
#define BIX_METHODS_CENSUS_SHARES_H_

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "methods/census/scoring.h"

namespace bix::census {

// Divides a pattern's score between its k directions. The share of a direction
// is what its two facets bring, plus a gain in each for every vertex that has a
// neighbour across. So it takes two look-ups, where the score takes 2k; and a
// pattern that reaches a score has a direction with a k-th of it.
//
// Shares are rounded up to small numbers, so they never add up to less than
// InUnits() of the score.
class Shares {
 public:
  // No set of paths has more than half of a 5-cube (Huang, Annals of
  // Mathematics 190, 2019).
  static constexpr int kMostCrossing = kFacetVertices / 2;
  struct alignas(64) Gains : std::array<std::int16_t, kFacetVertices> {};

  explicit Shares(const Scoring& scoring);

  // Rounded down.
  int InUnits(Score score) const;

  int base(int c) const { return bases_[c]; }
  // By the vertices of the class. Those of two facets add up within 16 bits.
  const Gains& gains(int c) const { return gains_[c]; }
  // The most that a facet can bring to a share, and a pair of facets.
  int Most(int c) const { return most_[c]; }
  bool CanReach(int a, int b, int share) const {
    int reaching = 0;
    for (int n = 0; n <= kMostCrossing; ++n)
      reaching |= by_crossings_[a][n] + by_crossings_[b][n] >= share ? 1 : 0;
    return reaching != 0;
  }

  // The classes, by descending Most(). A sweep pairs each with itself and those
  // after it, so most have no partner that could reach a high share.
  std::span<const std::uint16_t> order() const { return order_; }
  // Where a sweep meets a pattern depends on all of the above. So its parts add
  // up only if they agree in this.
  std::string Checksum() const;

 private:
  // Beyond any sum of shares, and far from overflow.
  static constexpr int kOutOfReach = 1 << 24;

  void TabulateMost(int c, Facet open);

  int subcube_;
  // Of a share, in k-ths of a Score.
  std::int64_t unit_ = 1;
  std::vector<int> bases_;
  std::vector<Gains> gains_;
  std::vector<int> most_;
  std::vector<std::uint16_t> order_;
  // The most that a facet brings with each number of vertices that cross.
  std::vector<std::array<int, kMostCrossing + 1>> by_crossings_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SHARES_H_
