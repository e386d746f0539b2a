#include "methods/subcubes/quarters.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "base/fast_bits.h"

namespace bix::subcubes {
namespace {

constexpr int kTesseractPlaces = 1 << kTesseractDimension;

std::uint32_t HalfOf(std::uint32_t set, int half) {
  return set >> (half * kTesseractPlaces) & ((1U << kTesseractPlaces) - 1);
}

Layer HalfOf(const Layer& layer, int half) {
  return {HalfOf(layer.open, half), HalfOf(layer.full, half),
          HalfOf(layer.lone, half)};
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

// Adds to a list the quarters of one size that have room for their ends.
class Keeper {
 public:
  Keeper(LayerList& list, std::size_t most, int size, const Layer& base,
         std::uint32_t unmeetable, const Demand& demand, const int* room)
      : list_(list),
        first_(list.Reserve(most)),
        next_(first_),
        first_bucket_(list.Bucket({size, 0, 0})),
        ends_stride_(demand.counts_ends() ? list.most().open + 1 : 0),
        open_stride_(demand.counts_ends() ? 1 : 0),
        base_open_(base.open),
        base_lone_(std::popcount(base.lone)),
        unmeetable_(unmeetable),
        most_short_(demand.most_short),
        room_(room) {}

  // It has no branch, since none could be predicted.
  void Offer(const Layer& quarter) {
    const Layer layer = {quarter.open & ~unmeetable_,
                         quarter.full | (quarter.open & unmeetable_),
                         quarter.lone};
    const int open = std::popcount(layer.open);
    const int ends = base_lone_ +
                     std::popcount(base_open_ & ~quarter.vertices()) +
                     std::popcount(quarter.open) + std::popcount(quarter.lone);
    *next_ = {layer, first_bucket_ + ends * ends_stride_ + open * open_stride_};
    next_ += static_cast<int>(ends <= room_[open]) &
             static_cast<int>(std::popcount(quarter.lone & unmeetable_) <=
                              most_short_);
  }
  void KeepLeast(const Stabiliser& stabiliser) {
    next_ = std::remove_if(first_, next_, [&](const LayerList::Entry& entry) {
      return !stabiliser.IsLeast(entry.layer.vertices());
    });
  }
  void Commit() { list_.Commit(next_); }

 private:
  LayerList& list_;
  LayerList::Entry* first_;
  LayerList::Entry* next_;
  int first_bucket_;
  int ends_stride_;
  int open_stride_;
  std::uint32_t base_open_;
  int base_lone_;
  std::uint32_t unmeetable_;
  int most_short_;
  const int* room_;
};

}  // namespace

Job Quarters::List(Bits base, int dimension, Demand demand, Pattern pattern,
                   Pairing& pairing, const Stabiliser* stabiliser) {
  demand_ = demand;
  base_size_ = Count(base);
  pairing_ = &pairing;
  stabiliser_ = stabiliser;
  effort_ = 50'000;
  for (const int s : {0, 1}) StartSide(base, dimension, pattern, s);
  if (dimension - 1 > kTesseractDimension) {
    for (int i = 0; i < 4; ++i)
      WithFastBits([&] { ListTesseracts(i / 2, i % 2); });
    co_yield std::exchange(effort_, 0);
    for (Job job = ListLargestFirst(); job.Resume();) co_yield job.effort();
  } else {
    for (const int s : {0, 1})
      WithFastBits([&] { ListSingleTesseracts(s, dimension - 1); });
  }
  for (Side& side : sides_) {
    side.list.Finish();
    co_yield std::exchange(effort_, 0) + 10 * std::ssize(side.list.entries());
  }
}

std::int64_t Quarters::bytes() const {
  std::int64_t bytes = 0;
  for (const Side& side : sides_)
    bytes += side.list.bytes() + side.tesseracts[0].bytes() +
             side.tesseracts[1].bytes();
  return bytes;
}

void Quarters::StartSide(Bits base, int dimension, Pattern pattern, int s) {
  const int width = 1 << (dimension - 1);
  const auto part = [&](Bits set) {
    return static_cast<std::uint32_t>(set >> (s * width) &
                                      WholeCube(dimension - 1));
  };
  const Touching touching(base);
  Side& side = sides_[s];
  side.base = {part(base & ~touching.two), part(base & touching.two),
               part(base & ~touching.one)};
  side.barred = side.base.full | part(pattern.places & ~pattern.present);
  side.required = part(pattern.present);
  // The other quarter has at most `beside` vertices, by the limit on its facet.
  const int beside = std::popcount(side.base.vertices());
  const int most_size = std::min(base_size_ - beside, width);
  // Where ends are not counted, a list has only sizes for keys.
  side.list.Start(
      std::max(demand_.least_size - base_size_ - beside, 0),
      demand_.counts_ends()
          ? LayerList::Key{most_size, demand_.most_ends_if_larger + most_size,
                           most_size}
          : LayerList::Key{most_size, 0, 0});
  side.listed_size = most_size + 1;
}

void Quarters::ListSingleTesseracts(int s, int dimension) {
  Side& side = sides_[s];
  for (int size = side.list.least_size(); size <= side.list.most().size;
       ++size) {
    const Room room = RoomFor(s, size);
    const Stretch all =
        TesseractSets(dimension).Between({size, 0, 0}, {size, 0, 0});
    Keeper keeper(side.list, all.size(), size, side.base, sides_[1 - s].barred,
                  demand_, room.data());
    ForEachTesseract(
        side, 0, dimension, size, size,
        [&](int /*size*/, const Layer& tesseract) { keeper.Offer(tesseract); });
    keeper.Commit();
  }
  side.listed_size = 0;
}

// A small quarter needs a large partner, and may leave only the ends that the
// best such partner spares. Small quarters are many and large ones few, so this
// saves most of the work.
Job Quarters::ListLargestFirst() {
  const int fewer =
      sides_[1].list.most().size < sides_[0].list.most().size ? 1 : 0;
  for (int size = kMostSize; size >= 0; --size) {
    for (const int s : {fewer, 1 - fewer}) {
      Side& side = sides_[s];
      if (size < side.list.least_size() || size > side.list.most().size)
        continue;
      const Room room = RoomFor(s, size);
      for (PairTesseracts(side, size, room); !pairing_->done();)
        co_yield KeepSomePairs(s, room);
      side.listed_size = size;
    }
  }
}

// Two quarters meet at no more vertices than either has open, and a partner
// that is not yet listed has at least as many ends as meetings.
Quarters::Room Quarters::RoomFor(int s, int size) const {
  Room room;
  room.fill(demand_.counts_ends() ? -1 : Demand::kAnyEnds);
  if (!demand_.counts_ends()) return room;
  const Side& partner = sides_[1 - s];
  const LayerList::Key most = partner.list.most();
  for (int other = std::max(demand_.least_size - base_size_ - size,
                            partner.list.least_size());
       other <= std::min(most.size, base_size_ - size); ++other) {
    const int limit = demand_.MostEnds(base_size_ + size + other);
    for (int open = 0; open <= other; ++open) {
      int ends = open;
      while (other >= partner.listed_size && ends <= most.ends &&
             !partner.list.Has({other, ends, open}))
        ++ends;
      for (int own = 0; own <= size && ends <= most.ends; ++own)
        room[own] = std::max(room[own], limit - ends + 2 * std::min(own, open));
    }
  }
  return room;
}

template <class Visit>
void Quarters::ForEachTesseract(const Side& side, int half, int dimension,
                                int least_size, int most_size, Visit visit) {
  const Layer base = HalfOf(side.base, half);
  const std::uint32_t barred = HalfOf(side.barred, half);
  const std::uint32_t required = HalfOf(side.required, half);
  const Layer probe = {base.open & ~barred, barred, 0};
  const auto pairs = PairsIn(base);
  const int most_short = demand_.most_short;
  const LayerList& tesseracts = TesseractSets(dimension);
  for (int size = least_size; size <= most_size; ++size) {
    const Pairing::Found found = pairing_->Fitting(
        probe, tesseracts, tesseracts.Between({size, 0, 0}, {size, 0, 0}));
    effort_ += found.effort;
    found.ForEach([&](const Layer& /*probe*/, const Layer& tesseract) {
      // The base has no other chance of an edge, and two at a pair make a
      // square.
      int left_short = std::popcount(base.lone & ~tesseract.open);
      bool square = false;
      for (const std::uint32_t pair : pairs) {
        left_short += (pair & tesseract.open) == 0 ? 1 : 0;
        square |= (pair & tesseract.open) == pair;
      }
      if (!square && left_short <= most_short &&
          (required & ~tesseract.vertices()) == 0)
        visit(size, Beside(tesseract, base.open));
    });
  }
}

// The key is the ends that a tesseract is sure to leave: the base's, and those
// of its own that neither tesseract beside it could meet.
void Quarters::ListTesseracts(int s, int half) {
  Side& side = sides_[s];
  const Layer base = HalfOf(side.base, half);
  const std::uint32_t within = HalfOf(side.barred, 1 - half);
  const std::uint32_t across = HalfOf(sides_[1 - s].barred, half);
  const int most_size = std::min(side.list.most().size, kTesseractPlaces);
  const int most_ends = demand_.counts_ends() ? demand_.most_ends_if_larger : 0;
  LayerList& list = side.tesseracts[half];
  list.Start(0, {most_size, most_ends, 0});
  LayerList::Entry* next =
      list.Reserve(TesseractSets(kTesseractDimension).entries().size());
  const int counted = demand_.counts_ends() ? 1 : 0;
  ForEachTesseract(side, half, kTesseractDimension, 0, most_size,
                   [&](int size, const Layer& tesseract) {
                     const int ends =
                         counted *
                         (EndsLeft(base, tesseract.vertices()) +
                          std::popcount(tesseract.lone & (within | across)) +
                          std::popcount(tesseract.open & within & across));
                     *next = {tesseract, list.Bucket({size, ends, 0})};
                     next += ends <= most_ends ? 1 : 0;
                   });
  list.Commit(next);
  list.Finish();
}

void Quarters::PairTesseracts(const Side& side, int size, const Room& room) {
  const auto& [low, high] = side.tesseracts;
  // Of the ends that are not at open vertices.
  int most_ends = -1;
  for (int open = 0; open <= size; ++open)
    most_ends = std::max(most_ends, room[open] - open);
  most_ends = std::min(most_ends, low.most().ends);
  for (int own = std::max(size - high.most().size, 0);
       own <= std::min(size, low.most().size); ++own) {
    for (int ends = 0; ends <= most_ends; ++ends) {
      pairing_->Add(
          {low.Between({own, ends, 0}, {own, ends, 0}),
           high.Between({size - own, 0, 0}, {size - own, most_ends - ends, 0}),
           0, size});
    }
  }
}

Effort Quarters::KeepSomePairs(int s, const Room& room) {
  Side& side = sides_[s];
  Effort effort = 0;
  WithFastBits([&] {
    while (effort < kSliceEffort && !pairing_->done()) {
      const Pairing::Found found =
          pairing_->Next(side.tesseracts[0], side.tesseracts[1]);
      effort += found.effort;
      Keeper keeper(side.list, found.matches.size(), found.tile.size, side.base,
                    sides_[1 - s].barred, demand_, room.data());
      found.ForEach([&](const Layer& low, const Layer& high) {
        const auto join = [](std::uint32_t a, std::uint32_t b) {
          return a | b << kTesseractPlaces;
        };
        keeper.Offer(
            Beside({join(low.open, high.open), join(low.full, high.full),
                    join(low.lone, high.lone)},
                   join(high.open, low.open)));
      });
      if (s == 0 && stabiliser_ != nullptr && !stabiliser_->trivial())
        keeper.KeepLeast(*stabiliser_);
      keeper.Commit();
    }
  });
  return effort;
}

}  // namespace bix::subcubes
