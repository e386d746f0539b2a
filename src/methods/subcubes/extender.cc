#include "methods/subcubes/extender.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "base/fast_bits.h"
#include "methods/subcubes/facet_rank.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

namespace {

// The quarters' sizes already limit the facets across the last two of seven.
constexpr int kSiftedDimensions = kMostBitsDimension - 2;
constexpr Effort kEffortOfTest = 60;

// The places that are nearest to being in half of the quarters, but not in all
// or none. Those of a sample will do.
std::uint32_t EvenPlaces(const LayerList& quarters, int count) {
  std::array<int, Layer::kPlaces> holders = {};
  int sampled = 0;
  for (int i = 0; i < quarters.size();
       i += quarters.size() / kQuartersSampled + 1, ++sampled) {
    for (int v = 0; v < Layer::kPlaces; ++v)
      holders[v] += static_cast<int>(quarters.Unsorted(i).vertices() >> v & 1);
  }
  const auto evenness = [&](int held) {
    return std::min(held, sampled - held);
  };
  std::uint32_t places = 0;
  for (; count > 0; --count) {
    auto* const best = std::ranges::max_element(holders, {}, evenness);
    if (evenness(std::exchange(*best, 0)) > 0)
      places |= 1U << (best - holders.data());
  }
  return places;
}

}  // namespace

void Extender::Start(Bits base, int dimension, const Demand& demand,
                     Pattern pattern, const Stabiliser* stabiliser) {
  assert(done() && IsPaths(base));
  base_ = base;
  size_ = Count(base);
  dimension_ = dimension;
  demand_ = demand;
  pattern_ = pattern;
  stabiliser_ = stabiliser;
  pairs_ = 0;
  listing_ = List();
}

void Extender::Stop() {
  listing_ = {};
  pairing_.Clear();
}

void Extender::Clear() {
  Stop();
  quarters_ = {};
}

std::vector<Pattern> Extender::Divide(std::int64_t ways) const {
  const int s = quarters_[1].size() > quarters_[0].size() ? 1 : 0;
  const int count = std::bit_width(static_cast<std::uint64_t>(ways - 1));
  const std::uint64_t places =
      std::uint64_t{
          EvenPlaces(quarters_[s], std::min(count, kMostPlacesAtOnce))}
      << (s << (dimension_ - 1));
  if (places == 0) return {};
  assert((places & pattern_.places) == 0);
  std::vector<Pattern> parts;
  for (std::uint64_t present = places; parts.empty() || present != places;
       present = (present - 1) & places)
    parts.push_back({pattern_.places | places, pattern_.present | present});
  return parts;
}

Job Extender::List() {
  for (Job job = quarters_.List(base_, dimension_, demand_, pattern_, pairing_,
                                stabiliser_);
       job.Resume();)
    co_yield job.effort();

  const LayerList& high = quarters_[1];
  for (int size = quarters_[0].least_size(); size <= quarters_[0].most().size;
       ++size) {
    // The new facet is no larger than the base either.
    const int last = std::min(size_ - size, high.most().size);
    for (int other =
             std::max(demand_.least_size - size_ - size, high.least_size());
         other <= last; ++other)
      PairQuarters(size, other);
  }
  pairs_ = pairing_.pairs_left();
}

void Extender::PairQuarters(int size, int other) {
  const LayerList& low = quarters_[0];
  const LayerList& high = quarters_[1];
  const int whole = size_ + size + other;
  for (int ends = 0; ends <= low.most().ends; ++ends) {
    if (low.Between({size, ends, 0}, {size, ends, low.most().open}).size() == 0)
      continue;
    for (int more = 0; more <= high.most().ends; ++more) {
      const int met =
          std::max((ends + more - demand_.MostEnds(whole) + 1) / 2, 0);
      if (met > std::min(size, other)) break;
      pairing_.Add(
          {low.Between({size, ends, met}, {size, ends, low.most().open}),
           high.Between({other, more, met}, {other, more, high.most().open}),
           met, whole});
    }
  }
}

Effort Extender::Next(std::vector<Bits>& sets) {
  if (!listing_.done()) return listing_.Resume() ? listing_.effort() : 0;
  Effort effort = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_.done()) {
      const Pairing::Found found = pairing_.Next(quarters_[0], quarters_[1]);
      const std::span<const std::uint64_t> facets = Sift(found);
      effort += found.effort + kEffortOfTest * std::ssize(facets);
      for (const std::uint64_t facet : facets) {
        const Bits set = base_ | Bits{facet} << (1 << dimension_);
        if (Wanted(set)) sets.push_back(set);
      }
    }
  });
  return effort;
}

// The cheap tests, with no branch, since none could be predicted.
inline std::span<const std::uint64_t> Extender::Sift(
    const Pairing::Found& found) {
  if (found.matches.empty()) return {};
  sifted_.resize(std::max(sifted_.size(), found.matches.size()));
  // Neither facet across a dimension may be larger than the base.
  const int least = found.tile.size - size_;
  std::array<int, kSiftedDimensions> lacking = {};
  // Past the last dimension, every vertex is on the low side.
  for (int i = 0; i < kSiftedDimensions; ++i)
    lacking[i] = i < dimension_ ? least - Count(base_ & kLowFacet[i]) : least;
  const auto range = static_cast<unsigned>(size_ - least);

  const int width = 1 << (dimension_ - 1);
  const int least_met = found.tile.least_met;
  const int most_short = demand_.most_short;
  std::uint64_t* next = sifted_.data();
  found.ForEach([&](const Layer& a, const Layer& b) {
    const std::uint64_t facet = a.vertices() | std::uint64_t{b.vertices()}
                                                   << width;
    bool fits = std::popcount(a.open & b.open) >= least_met;
    fits &= std::popcount((a.lone() & ~b.open) | (b.lone() & ~a.open)) <=
            most_short;
#pragma GCC unroll 5
    for (int i = 0; i < kSiftedDimensions; ++i) {
      const int low =
          std::popcount(facet & static_cast<std::uint64_t>(kLowFacet[i]));
      fits &= static_cast<unsigned>(low - lacking[i]) <= range;
    }
    *next = facet;
    next += fits ? 1 : 0;
  });
  return {sifted_.data(), next};
}

inline bool Extender::Wanted(Bits set) const {
  const Touching touching(set);
  assert((set & touching.three) == 0);
  const Bits ends = set & ~touching.two;
  return Count(set & ~touching.one) + Count(ends & Touching(ends).one) / 2 <=
             demand_.most_short &&
         !HasCycle(set, touching) && BaseIsBestFacet(set, touching);
}

// None is larger.
inline bool Extender::BaseIsBestFacet(Bits set,
                                      const Touching& touching) const {
  const int size = Count(set);
  unsigned rivals = 0;
#pragma GCC unroll 7
  for (int i = 0; i < kMostBitsDimension; ++i) {
    const int low = Count(set & kLowFacet[i]);
    rivals |= ((low == size_ ? 1U : 0U) | (size - low == size_ ? 2U : 0U))
              << 2 * i;
  }
  rivals &= (4U << 2 * dimension_) - 1 - (1U << 2 * dimension_);
  if (rivals == 0) return true;
  const Bits cube = WholeCube(dimension_ + 1);
  const auto own =
      TieBreak(set, touching, dimension_, cube & kLowFacet[dimension_]);
  for (; rivals != 0; rivals &= rivals - 1) {
    const int rival = std::countr_zero(rivals);
    const Bits low = kLowFacet[rival / 2];
    if (TieBreak(set, touching, rival / 2,
                 cube & (rival % 2 == 0 ? low : ~low)) > own)
      return false;
  }
  return true;
}

}  // namespace bix::subcubes
