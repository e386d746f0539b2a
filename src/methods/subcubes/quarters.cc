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
  return {HalfOf(layer.open, half), HalfOf(layer.marked, half)};
}

// The same vertices, once `other` lies across from them.
Layer Beside(const Layer& layer, std::uint32_t other) {
  const std::uint32_t met = layer.open & other;
  return {layer.open & (layer.marked | ~met), layer.marked ^ met};
}

// A lone vertex has two.
int EndsLeft(const Layer& base, std::uint32_t across) {
  return std::popcount(base.open & ~across) + std::popcount(base.lone());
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

// Keeps the first `count` quarters that are least. Returns how many are left.
int KeepLeast(const Stabiliser& stabiliser, Columns quarters, int count) {
  int kept = 0;
  for (int i = 0; i < count; ++i) {
    const bool least =
        stabiliser.IsLeast(quarters.open[i] | quarters.marked[i]);
    for (std::uint32_t* column :
         {quarters.open, quarters.marked, quarters.bucket})
      column[kept] = column[i];
    kept += least ? 1 : 0;
  }
  return kept;
}

}  // namespace

// A small quarter needs a large partner, and may leave only the ends that the
// best such partner spares. Small quarters are many and large ones few, so
// listing the largest first saves most of the work.
Job Quarters::List(Bits base, int dimension, Demand demand, Pattern pattern,
                   Pairing& pairing, const Stabiliser* stabiliser) {
  demand_ = demand;
  base_size_ = Count(base);
  pairing_ = &pairing;
  stabiliser_ = dimension > kMostSymmetryDimension ? stabiliser : nullptr;
  effort_ = 50'000;
  for (const int s : {0, 1}) StartSide(base, dimension, pattern, s);
  for (int i = 0; i < 4; ++i)
    WithFastBits([&] { ListTesseracts(i / 2, i % 2, dimension - 1); });

  const int fewer =
      sides_[1].list.most().size < sides_[0].list.most().size ? 1 : 0;
  for (int size = kMostSize; size >= 0; --size) {
    for (const int s : {fewer, 1 - fewer}) {
      if (size < sides_[s].list.least_size() ||
          size > sides_[s].list.most().size)
        continue;
      for (Job job = ListOfSize(s, size); job.Resume();) co_yield job.effort();
    }
  }
  for (Side& side : sides_) {
    side.list.Sort();
    side.list.Slice(pairing.kernels().slice);
    co_yield std::exchange(effort_, 0) + 4 * side.list.size();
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
  side.base = Layer::Of(part(base & ~touching.two), part(base & touching.two),
                        part(base & ~touching.one));
  side.barred = side.base.full() | part(pattern.places & ~pattern.present);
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

// The key is the ends that a tesseract is sure to leave: the base's, and those
// of its own that neither tesseract beside it could meet.
void Quarters::ListTesseracts(int s, int half, int dimension) {
  Side& side = sides_[s];
  const Layer base = HalfOf(side.base, half);
  const std::uint32_t barred = HalfOf(side.barred, half);
  const std::uint32_t required = HalfOf(side.required, half);
  const std::uint32_t within = HalfOf(side.barred, 1 - half);
  const std::uint32_t across = HalfOf(sides_[1 - s].barred, half);
  const int places = std::clamp((1 << dimension) - half * kTesseractPlaces, 0,
                                kTesseractPlaces);
  const int most_size = std::min(side.list.most().size, places);
  const int counted = demand_.counts_ends() ? 1 : 0;
  const int most_ends = counted * demand_.most_ends_if_larger;
  const int most_short = demand_.most_short;
  const auto pairs = PairsIn(base);
  const LayerList& all =
      TesseractSets(std::min(dimension, kTesseractDimension));

  LayerList& list = side.tesseracts[half];
  list.Start(0, {most_size, most_ends, 0});
  for (int size = 0; size <= most_size; ++size) {
    const Pairing::Found found =
        pairing_->Fitting({base.open & ~barred, barred}, all,
                          all.Between({size, 0, 0}, {size, 0, 0}));
    effort_ += found.effort;
    const Columns out = list.Reserve(std::ssize(found.matches));
    int count = 0;
    found.ForEach([&](const Layer& /*probe*/, const Layer& alone) {
      // The base has no other chance of an edge, and two at a pair make a
      // square.
      int left_short = std::popcount(base.lone() & ~alone.open);
      bool square = false;
      for (const std::uint32_t pair : pairs) {
        left_short += (pair & alone.open) == 0 ? 1 : 0;
        square |= (pair & alone.open) == pair;
      }
      if (square || left_short > most_short ||
          (required & ~alone.vertices()) != 0)
        return;
      const Layer tesseract = Beside(alone, base.open);
      const int ends =
          counted * (EndsLeft(base, tesseract.vertices()) +
                     std::popcount(tesseract.lone() & (within | across)) +
                     std::popcount(tesseract.open & within & across));
      out.open[count] = tesseract.open;
      out.marked[count] = tesseract.marked;
      out.bucket[count] = list.Bucket({size, ends, 0});
      count += ends <= most_ends ? 1 : 0;
    });
    list.Commit(count);
  }
  list.Sort();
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

QuarterRules Quarters::RulesFor(int s, int size, const Room& room) const {
  const Side& side = sides_[s];
  const unsigned counted = demand_.counts_ends() ? 1 : 0;
  QuarterRules rules = {
      .base_open = side.base.open,
      .base_lone_count = static_cast<unsigned>(std::popcount(side.base.lone())),
      .unmeetable = sides_[1 - s].barred,
      .most_short = static_cast<unsigned>(demand_.most_short),
      .too_many_ends = {},
      .first_bucket = static_cast<unsigned>(side.list.Bucket({size, 0, 0})),
      .ends_stride = counted * (side.list.most().open + 1),
      .open_stride = counted};
  // No quarter can leave 255 ends.
  for (int open = 0; open <= size; ++open) {
    std::uint8_t& limit =
        rules.too_many_ends[std::min(open, QuarterRules::kMostOpen)];
    limit = std::clamp<int>(room[open] + 1, limit, 255);
  }
  return rules;
}

Job Quarters::ListOfSize(int s, int size) {
  const auto& [lows, highs] = sides_[s].tesseracts;
  const Room room = RoomFor(s, size);
  const QuarterRules rules = RulesFor(s, size, room);
  // Of the ends that are not at open vertices.
  int most_ends = -1;
  for (int open = 0; open <= size; ++open)
    most_ends = std::max(most_ends, room[open] - open);
  most_ends = std::min(most_ends, lows.most().ends);
  for (int own = std::max(size - highs.most().size, 0);
       own <= std::min(size, lows.most().size); ++own) {
    for (int ends = 0; ends <= most_ends; ++ends) {
      Join(s, lows.Between({own, ends, 0}, {own, ends, 0}),
           highs.Between({size - own, 0, 0}, {size - own, most_ends - ends, 0}),
           rules);
      if (effort_ >= kSliceEffort) co_yield std::exchange(effort_, 0);
    }
  }
  sides_[s].listed_size = size;
}

void Quarters::Join(int s, Stretch low, Stretch high,
                    const QuarterRules& rules) {
  const int pairs = low.size() * high.size();
  if (pairs == 0) return;
  if (pairs > kMostJoined ||
      std::max(low.size(), high.size()) > Tesseracts::kMostAtOnce) {
    // The longer side is cut only if it must be, so that rows stay long.
    Stretch& longer = low.size() > high.size() ? low : high;
    Stretch& shorter = low.size() > high.size() ? high : low;
    Stretch& cut = longer.size() > Tesseracts::kMostAtOnce ? longer : shorter;
    const int end = std::exchange(cut.end, (cut.first + cut.end) / 2);
    Join(s, low, high, rules);
    cut = {cut.end, end};
    return Join(s, low, high, rules);
  }
  Side& side = sides_[s];
  const Columns out = side.list.Reserve(pairs);
  int count = pairing_->kernels().join(
      {&side.tesseracts[0][low.first], low.size()},
      {&side.tesseracts[1][high.first], high.size()}, rules, out);
  effort_ += 100 + pairs / 8 + 3 * count;
  if (s == 0 && stabiliser_ != nullptr && !stabiliser_->trivial())
    count = KeepLeast(*stabiliser_, out, count);
  side.list.Commit(count);
}

}  // namespace bix::subcubes
