#include "methods/subcubes/extender.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "base/fast_bits.h"
#include "methods/subcubes/facet_rank.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

void Extender::Start(Bits base, int dimension, const Demand& demand) {
  assert(done() && IsPaths(base));
  if (!base_ || std::exchange(shared_, false)) base_ = std::make_shared<Base>();
  base_->set = base;
  base_->size = Count(base);
  base_->dimension = dimension;
  base_->demand = demand;
  base_->stabiliser =
      dimension <= kMostSymmetryDimension
          ? Stabiliser(static_cast<std::uint32_t>(base), dimension)
          : Stabiliser();
  listing_ = List();
}

void Extender::Start(Share share) {
  assert(done());
  base_ = std::move(share.base);
  shared_ = true;
  for (const Pairing::Tile& tile : share.tiles) pairing_.Add(tile);
}

std::optional<Extender::Share> Extender::Split() {
  std::vector<Pairing::Tile> tiles;
  if (!listing()) tiles = pairing_.TakeHalf();
  if (tiles.empty()) return std::nullopt;
  shared_ = true;
  return Share{base_, std::move(tiles)};
}

void Extender::Clear() {
  listing_ = {};
  pairing_.Clear();
  base_.reset();
  shared_ = false;
}

Job Extender::List() {
  for (Job job = base_->quarters.List(base_->set, base_->dimension,
                                      base_->demand, pairing_);
       job.Resume();)
    co_yield job.effort();

  const LayerList& high = base_->quarters[1];
  for (int size = base_->quarters[0].least_size();
       size <= base_->quarters[0].most().size; ++size) {
    // The new facet is no larger than the base either.
    const int last = std::min(base_->size - size, high.most().size);
    for (int other = std::max(base_->demand.least_size - base_->size - size,
                              high.least_size());
         other <= last; ++other) {
      PairQuarters(size, other);
    }
  }
}

void Extender::PairQuarters(int size, int other) {
  const LayerList& low = base_->quarters[0];
  const LayerList& high = base_->quarters[1];
  const int whole = base_->size + size + other;
  MatchLimits limits = LimitsOnFacets(whole);
  if (!base_->demand.counts_ends()) {
    return pairing_.Add({low.Between({size, 0, 0}, {size, 0, 0}),
                         high.Between({other, 0, 0}, {other, 0, 0}), limits,
                         whole});
  }
  const int most_ends = base_->demand.MostEnds(whole);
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
// `size` - the base's size to the base's size vertices. Less the former, each
// count fits a few bits; one below it borrows, and so sets the others.
MatchLimits Extender::LimitsOnFacets(int size) const {
  const std::uint32_t allowed =
      std::bit_ceil<std::uint32_t>(2 * base_->size - size + 1) - 1;
  MatchLimits limits;
  for (int i = 0; i + 1 < base_->dimension; ++i) {
    const int shift = 32 - kBitsInCount * (i + 1);
    limits.offset +=
        static_cast<std::uint32_t>(Count(base_->set & kLowFacet[i]) -
                                   (size - base_->size))
        << shift;
    limits.forbidden |= (((1U << kBitsInCount) - 1) & ~allowed) << shift;
  }
  return limits;
}

Effort Extender::Next(std::vector<Bits>& sets) {
  if (listing_.Resume()) return listing_.effort();
  const int width = 1 << (base_->dimension - 1);
  Effort effort = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_.done()) {
      effort += pairing_.Next(
          base_->quarters[0], base_->quarters[1],
          [&](int size, Layer a, Layer b) {
            if (std::popcount((a.lone & ~b.open) | (b.lone & ~a.open)) >
                base_->demand.most_short)
              return;
            const std::uint64_t facet =
                a.vertices() | std::uint64_t{b.vertices()} << width;
            const Bits set = base_->set | Bits{facet} << (2 * width);
            if (Wanted(set, size) &&
                base_->stabiliser.IsLeast(static_cast<std::uint32_t>(facet)))
              sets.push_back(set);
          });
    }
  });
  return effort;
}

inline bool Extender::Wanted(Bits set, int size) const {
  bool too_large = false;
  for (int i = 0; i + 1 < base_->dimension; ++i) {
    const int low = Count(set & kLowFacet[i]);
    too_large |= std::max(low, size - low) > base_->size;
  }
  if (too_large) return false;
  const Touching touching(set);
  return Count(set & ~touching.one) <= base_->demand.most_short &&
         BaseIsBestFacet(set, touching) && IsPaths(set);
}

inline bool Extender::BaseIsBestFacet(Bits set,
                                      const Touching& touching) const {
  const Bits cube = WholeCube(base_->dimension + 1);
  const auto own = TieBreak(set, touching, base_->dimension,
                            cube & kLowFacet[base_->dimension]);
  for (int i = 0; i <= base_->dimension; ++i) {
    for (const Bits facet : {cube & kLowFacet[i], cube & ~kLowFacet[i]}) {
      if (Count(set & facet) == base_->size &&
          TieBreak(set, touching, i, facet) > own)
        return false;
    }
  }
  return true;
}

}  // namespace bix::subcubes
