#include "methods/subcubes/quarters.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "base/fast_bits.h"

namespace bix::subcubes {
namespace {

Layer HalfOf(const Layer& layer, int dimension, int side) {
  const int width = 1 << (dimension - 1);
  const auto part = [&](std::uint32_t set) {
    return set >> (side * width) & ((1U << width) - 1);
  };
  return {part(layer.open), part(layer.full), part(layer.lone)};
}

// The same vertices, once `other` lies across from them.
Layer Beside(const Layer& layer, std::uint32_t other) {
  const std::uint32_t filled = layer.open & ~layer.lone & other;
  return {layer.open & ~filled, layer.full | filled, layer.lone & ~other};
}

// A lone vertex has two.
int EndsLeft(const Layer& base, std::uint32_t across) {
  return std::popcount(base.open & ~across) + std::popcount(base.lone);
}

// The pieces of two vertices, in the base, that lie within one tesseract.
absl::InlinedVector<std::uint32_t, 8> PairsIn(const Layer& base) {
  absl::InlinedVector<std::uint32_t, 8> pairs;
  for (int i = 0; i < kTesseractDimension; ++i) {
    for (auto low = static_cast<std::uint32_t>(base.open & Flip(base.open, i) &
                                               kLowFacet[i]);
         low != 0; low &= low - 1) {
      pairs.push_back((low & -low) | (low & -low) << (1 << i));
    }
  }
  return pairs;
}

}  // namespace

Job Quarters::List(Bits base, int dimension, Demand demand, Pairing& pairing) {
  demand_ = demand;
  most_ends_ = demand.counts_ends() ? demand.most_ends_if_larger : 0;
  pairing_ = &pairing;
  effort_ = 5000;
  for (const int s : {0, 1}) StartSide(base, dimension, s);
  if (dimension - 1 > kTesseractDimension) {
    for (Side& side : sides_) WithFastBits([&] { ListTesseracts(side); });
    co_yield std::exchange(effort_, 0);
    for (Job job = ListLargestFirst(demand.least_size - Count(base));
         job.Resume();)
      co_yield job.effort();
  } else {
    for (Side& side : sides_)
      WithFastBits([&] { ListSingleTesseracts(side, dimension - 1); });
  }
  for (Side& side : sides_) {
    side.list.Finish(/*counted=*/true);
    co_yield std::exchange(effort_, 0);
  }
}

std::int64_t Quarters::bytes() const {
  std::int64_t bytes = 0;
  for (const Side& side : sides_)
    bytes += side.list.bytes() + side.tesseracts[0].bytes() +
             side.tesseracts[1].bytes();
  return bytes;
}

void Quarters::StartSide(Bits base, int dimension, int s) {
  const int width = 1 << (dimension - 1);
  const auto part = [&](Bits set) {
    return static_cast<std::uint32_t>(set >> (s * width) &
                                      WholeCube(dimension - 1));
  };
  const Touching touching(base);
  Side& side = sides_[s];
  side.base = {part(base & ~touching.two), part(base & touching.two),
               part(base & ~touching.one)};
  // The other quarter has at most `beside` vertices, by the limit on its facet.
  const int beside = std::popcount(side.base.vertices());
  side.least_size = std::max(demand_.least_size - Count(base) - beside, 0);
  side.most_size = std::min(Count(base) - beside, width);
  side.list.Start(
      side.least_size,
      {side.most_size, most_ends_, demand_.counts_ends() ? side.most_size : 0});
  side.fewest_ends.fill(Demand::kAnyEnds);
}

void Quarters::ListSingleTesseracts(Side& side, int dimension) {
  ForEachTesseract(side.base, dimension, side.least_size, side.most_size,
                   [&](int size, const Layer& tesseract) {
                     Keep(side, size, most_ends_, tesseract);
                   });
}

// The two quarters have `needed` vertices or more. So a small one needs a large
// partner, and may leave only the ends that the best such partner spares. Small
// quarters are many and large ones few, so this saves most of the work.
Job Quarters::ListLargestFirst(int needed) {
  for (int size = kMostSize; size >= 0; --size) {
    for (const int s : {0, 1}) {
      Side& side = sides_[s];
      side.fewest_ends[size] = side.fewest_ends[size + 1];
      if (size < side.least_size || size > side.most_size) continue;
      const int partner_size = std::min(needed - size, kMostSize + 1);
      const int partner_ends =
          partner_size > size ? sides_[1 - s].fewest_ends[partner_size] : 0;
      const int most_ends = most_ends_ - partner_ends;
      for (PairTesseracts(side, size, most_ends); !pairing_->done();)
        co_yield KeepSomePairs(side, most_ends);
    }
  }
}

template <class Visit>
void Quarters::ForEachTesseract(const Layer& base, int dimension,
                                int least_size, int most_size, Visit visit) {
  base_alone_.Start(0, {});
  base_alone_.Add({}, base);
  base_alone_.Finish();
  const auto pairs = PairsIn(base);
  const LayerList& tesseracts = TesseractSets(dimension);
  for (int size = least_size; size <= most_size; ++size) {
    pairing_->Add(
        {{0, 1}, tesseracts.Between({size, 0, 0}, {size, 0, 0}), {}, size});
  }
  while (!pairing_->done()) {
    effort_ += pairing_->Next(
        base_alone_, tesseracts,
        [&](int size, const Layer& /*base*/, const Layer& tesseract) {
          // The base has no other chance of an edge, and two at a pair make a
          // square.
          int left_short = std::popcount(base.lone & ~tesseract.open);
          bool square = false;
          for (const std::uint32_t pair : pairs) {
            left_short += (pair & tesseract.open) == 0 ? 1 : 0;
            square |= (pair & tesseract.open) == pair;
          }
          if (!square && left_short <= demand_.most_short)
            visit(size, Beside(tesseract, base.open));
        });
  }
}

void Quarters::ListTesseracts(Side& side) {
  const int most_size = std::min(side.most_size, 1 << kTesseractDimension);
  for (int s = 0; LayerList & list : side.tesseracts) {
    const Layer base = HalfOf(side.base, kTesseractDimension + 1, s++);
    list.Start(0, {most_size, most_ends_, 0});
    ForEachTesseract(
        base, kTesseractDimension, 0, most_size,
        [&](int size, const Layer& tesseract) {
          const int ends =
              demand_.counts_ends() ? EndsLeft(base, tesseract.vertices()) : 0;
          if (ends <= most_ends_) list.Add({size, ends, 0}, tesseract);
        });
    list.Finish();
  }
}

void Quarters::PairTesseracts(const Side& side, int size, int most_ends) {
  const auto& [low, high] = side.tesseracts;
  for (int own = std::max(size - high.most().size, 0);
       own <= std::min(size, low.most().size); ++own) {
    for (int ends = 0; ends <= most_ends; ++ends) {
      pairing_->Add(
          {low.Between({own, ends, 0}, {own, ends, 0}),
           high.Between({size - own, 0, 0}, {size - own, most_ends - ends, 0}),
           {},
           size});
    }
  }
}

Effort Quarters::KeepSomePairs(Side& side, int most_ends) {
  constexpr int kWidth = 1 << kTesseractDimension;
  const auto keep = [&](int size, const Layer& first, const Layer& second) {
    const Layer a = Beside(first, second.open);
    const Layer b = Beside(second, first.open);
    Keep(side, size, most_ends,
         {a.open | b.open << kWidth, a.full | b.full << kWidth,
          a.lone | b.lone << kWidth});
  };
  Effort effort = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_->done())
      effort += pairing_->Next(side.tesseracts[0], side.tesseracts[1], keep);
  });
  return effort;
}

inline void Quarters::Keep(Side& side, int size, int most_ends,
                           const Layer& layer) const {
  const bool counted = demand_.counts_ends();
  const int ends = counted ? EndsLeft(side.base, layer.vertices()) +
                                 std::popcount(layer.lone)
                           : 0;
  if (ends > most_ends) return;
  side.list.Add({size, ends, counted ? std::popcount(layer.open) : 0}, layer);
  side.fewest_ends[size] = std::min(side.fewest_ends[size], ends);
}

}  // namespace bix::subcubes
