#include "methods/subcubes/extender.h"

#include <algorithm>
#include <bit>
#include <cassert>

#include "base/fast_bits.h"
#include "methods/subcubes/facet_rank.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

Effort Extender::Start(Bits base, int dimension, const Demand& demand) {
  assert(done() && IsPaths(base));
  base_ = base;
  base_size_ = Count(base);
  dimension_ = dimension;
  demand_ = demand;
  stabiliser_ = dimension <= kMostSymmetryDimension
                    ? Stabiliser(static_cast<std::uint32_t>(base), dimension)
                    : Stabiliser();
  const Effort effort = quarters_.List(base, dimension, demand, pairing_);

  const LayerList& high = quarters_[1];
  for (int size = quarters_[0].least_size(); size <= quarters_[0].most().size;
       ++size) {
    // The new facet is no larger than the base either.
    const int last = std::min(base_size_ - size, high.most().size);
    for (int other = std::max(demand_.least_size - base_size_ - size,
                              high.least_size());
         other <= last; ++other) {
      PairQuarters(size, other);
    }
  }
  return effort;
}

void Extender::PairQuarters(int size, int other) {
  const LayerList& low = quarters_[0];
  const LayerList& high = quarters_[1];
  const int whole = base_size_ + size + other;
  MatchLimits limits = LimitsOnFacets(whole);
  if (!demand_.counts_ends()) {
    return pairing_.Add({low.Between({size, 0, 0}, {size, 0, 0}),
                         high.Between({other, 0, 0}, {other, 0, 0}), limits,
                         whole});
  }
  const int most_ends = demand_.MostEnds(whole);
  for (int ends = 0; ends <= most_ends; ++ends) {
    for (int open = 0; open <= size; ++open) {
      const LayerList::Stretch lows =
          low.Between({size, ends, open}, {size, ends, open});
      for (int more = 0; lows.first < lows.end && ends + more <= most_ends;
           ++more) {
        const int spare = limits.unmatched = most_ends - ends - more;
        if (open - spare > other) break;
        pairing_.Add(
            {lows,
             high.Between({other, more, std::max(open - spare, 0)},
                          {other, more, std::min(open + spare, other)}),
             limits, whole});
      }
    }
  }
}

// Neither facet of a dimension is larger than the base, so the low one has from
// `size` - `base_size_` to `base_size_` vertices. Less the former, each count
// fits a few bits; one below it borrows, and so sets the others.
MatchLimits Extender::LimitsOnFacets(int size) const {
  const std::uint32_t allowed =
      std::bit_ceil<std::uint32_t>(2 * base_size_ - size + 1) - 1;
  MatchLimits limits;
  for (int i = 0; i + 1 < dimension_; ++i) {
    const int shift = 32 - kBitsInCount * (i + 1);
    limits.offset += static_cast<std::uint32_t>(Count(base_ & kLowFacet[i]) -
                                                (size - base_size_))
                     << shift;
    limits.forbidden |= (((1U << kBitsInCount) - 1) & ~allowed) << shift;
  }
  return limits;
}

Effort Extender::Next(std::vector<Bits>& sets) {
  const int width = 1 << (dimension_ - 1);
  Effort effort = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_.done()) {
      effort += pairing_.Next(
          quarters_[0], quarters_[1], [&](int size, Layer a, Layer b) {
            if (std::popcount((a.lone & ~b.open) | (b.lone & ~a.open)) >
                demand_.most_short)
              return;
            const std::uint64_t facet =
                a.vertices() | std::uint64_t{b.vertices()} << width;
            const Bits set = base_ | Bits{facet} << (2 * width);
            if (Wanted(set, size) &&
                stabiliser_.IsLeast(static_cast<std::uint32_t>(facet)))
              sets.push_back(set);
          });
    }
  });
  return effort;
}

inline bool Extender::Wanted(Bits set, int size) const {
  bool too_large = false;
  for (int i = 0; i + 1 < dimension_; ++i) {
    const int low = Count(set & kLowFacet[i]);
    too_large |= std::max(low, size - low) > base_size_;
  }
  if (too_large) return false;
  const Touching touching(set);
  return Count(set & ~touching.one) <= demand_.most_short &&
         BaseIsBestFacet(set, touching) && IsPaths(set);
}

inline bool Extender::BaseIsBestFacet(Bits set,
                                      const Touching& touching) const {
  const Bits cube = WholeCube(dimension_ + 1);
  const auto own =
      TieBreak(set, touching, dimension_, cube & kLowFacet[dimension_]);
  for (int i = 0; i <= dimension_; ++i) {
    for (const Bits facet : {cube & kLowFacet[i], cube & ~kLowFacet[i]}) {
      if (Count(set & facet) == base_size_ &&
          TieBreak(set, touching, i, facet) > own)
        return false;
    }
  }
  return true;
}

}  // namespace bix::subcubes
