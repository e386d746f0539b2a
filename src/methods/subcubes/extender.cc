#include "methods/subcubes/extender.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "base/fast_bits.h"
#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

namespace {

constexpr Effort kEffortOfScreening = 4;
constexpr Effort kEffortOfSet = 40;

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
           met});
    }
  }
}

Effort Extender::Next(std::vector<Bits>& sets) {
  if (!listing_.done()) return listing_.Resume() ? listing_.effort() : 0;
  Effort effort = 0;
  int count = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_.done()) {
      const Pairing::Found found = pairing_.Next(quarters_[0], quarters_[1]);
      count = Collect(found, count);
      effort += found.effort;
    }
  });
  const ScreenRules rules = {static_cast<std::uint64_t>(base_), dimension_,
                             static_cast<std::uint64_t>(demand_.least_short),
                             static_cast<std::uint64_t>(demand_.most_short)};
  const int kept = pairing_.kernels().screen(rules, facets_.data(), count);
  for (int i = 0; i < kept; ++i)
    sets.push_back(base_ | Bits{facets_[i]} << (1 << dimension_));
  return effort + kEffortOfScreening * count + kEffortOfSet * kept;
}

// Adds, to the first `count` facets, the pairs that meet often enough. It has
// no branch, since none could be predicted.
inline int Extender::Collect(const Pairing::Found& found, int count) {
  facets_.resize(
      std::max(facets_.size(), count + found.matches.size() + kSlack));
  const int width = 1 << (dimension_ - 1);
  const int least_met = found.tile.least_met;
  std::uint64_t* next = &facets_[count];
  found.ForEach([&](const Layer& low, const Layer& high) {
    *next = low.vertices() | std::uint64_t{high.vertices()} << width;
    next += std::popcount(low.open & high.open) >= least_met ? 1 : 0;
  });
  return static_cast<int>(next - facets_.data());
}

}  // namespace bix::subcubes
