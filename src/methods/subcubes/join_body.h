// The JoinKernel of methods/subcubes/kernels.h. About one pair of tesseracts in
// six fits, which is too many for planes to pay. So each pair has a lane.
#ifndef BIX_METHODS_SUBCUBES_JOIN_BODY_H_
#define BIX_METHODS_SUBCUBES_JOIN_BODY_H_

#include <cstdint>

#include "methods/subcubes/kernels.h"

namespace bix::subcubes {

// NOLINTBEGIN(modernize-avoid-c-arrays)
template <class Isa>
class JoinBody {
 public:
  // Between the two passes, two of the columns hold the pairs that fit.
  [[gnu::flatten]] static int Run(Tesseracts low, Tesseracts high,
                                  const QuarterRules& rules, Columns out) {
    const int count = low.count <= high.count
                          ? ListFitting(low, high, out.open, out.marked)
                          : ListFitting(high, low, out.marked, out.open);
    return KeepAllowed(count, rules, out);
  }

 private:
  using Ints = typename Isa::Ints;
  // NOLINTNEXTLINE(bugprone-sizeof-expression): the portable Ints has one lane.
  static constexpr int kLanes = sizeof(Ints) / sizeof(std::uint32_t);
  static_assert(kLanes <= kSlack);
  // A tesseract has this many places, so two masks of one fit in a number.
  static constexpr int kHalf = Layer::kPlaces / 2;
  static constexpr std::uint32_t kLowHalf = (1U << kHalf) - 1;

  static Ints Load(const std::uint32_t* from) {
    Ints numbers;
    __builtin_memcpy(&numbers, from, sizeof(numbers));
    return numbers;
  }
  static void Store(Ints numbers, std::uint32_t* to) {
    __builtin_memcpy(to, &numbers, sizeof(numbers));
  }
  static unsigned FirstLanes(int count) {
    return (1U << (count < kLanes ? count : kLanes)) - 1;
  }

  static int ListFitting(Tesseracts few, Tesseracts many,
                         std::uint32_t* __restrict few_out,
                         std::uint32_t* __restrict many_out) {
    std::uint32_t packed[Tesseracts::kMostAtOnce];
    std::uint32_t bars[Tesseracts::kMostAtOnce];
    for (int j = 0; j < many.count; ++j) {
      const auto [open, marked] = many.layers[j];
      packed[j] = open | marked << kHalf;
      bars[j] = (open | marked) << kHalf | (marked & ~open);
    }
    for (int j = many.count; j % kLanes != 0; ++j) packed[j] = bars[j] = 0;

    const int last = (many.count - 1) / kLanes * kLanes;
    const unsigned last_lanes = FirstLanes(many.count - last);
    std::ptrdiff_t count = 0;
    for (int i = 0; i < few.count; ++i) {
      const auto [open, marked] = few.layers[i];
      const Ints own = Ints{} + (open | marked << kHalf);
      const Ints probe = Ints{} + ((marked & ~open) << kHalf | open | marked);
      const auto test = [&](int j, unsigned lanes) {
        const unsigned fits = Isa::Zeros(Load(bars + j) & probe) & lanes;
        Store(own, few_out + count);
        Store(Isa::Compress(Load(packed + j), fits), many_out + count);
        count += __builtin_popcount(fits);
      };
      for (int j = 0; j < last; j += kLanes) test(j, ~0U);
      test(last, last_lanes);
    }
    return static_cast<int>(count);
  }

  static int KeepAllowed(int count, const QuarterRules rules, Columns columns) {
    std::ptrdiff_t kept = 0;
    for (int i = 0; i < count; i += kLanes) {
      const Ints low = Load(columns.open + i);
      const Ints high = Load(columns.marked + i);
      const Ints was_open = (low & kLowHalf) | high << kHalf;
      const Ints was_marked = low >> kHalf | (high & ~kLowHalf);
      const Ints vertices = was_open | was_marked;
      const Ints met = was_open & (was_open << kHalf | was_open >> kHalf);
      const Ints open = was_open & (was_marked | ~met);
      const Ints lone = was_open & was_marked & ~met;

      const Ints meetable = open & ~rules.unmeetable;
      const Ints open_count = Isa::CountEach(meetable);
      const Ints ends = Isa::CountEach(open | (rules.base_open & ~vertices)) +
                        Isa::CountEach(lone) + rules.base_lone_count;
      const Ints most_open = Ints{} + QuarterRules::kMostOpen;
      const Ints too_many = Isa::Lookup(
          rules.too_many_ends, open_count < most_open ? open_count : most_open);
      // Each is negative if its limit is passed.
      const Ints margins =
          (too_many - 1 - ends) |
          (rules.most_short - Isa::CountEach(lone & rules.unmeetable));
      const unsigned allowed =
          Isa::Zeros(margins >> 31) & FirstLanes(count - i);

      const Ints marked = (vertices & ~meetable) | lone;
      const Ints bucket = rules.first_bucket + ends * rules.ends_stride +
                          open_count * rules.open_stride;
      Store(Isa::Compress(meetable, allowed), columns.open + kept);
      Store(Isa::Compress(marked, allowed), columns.marked + kept);
      Store(Isa::Compress(bucket, allowed), columns.bucket + kept);
      kept += __builtin_popcount(allowed);
    }
    return static_cast<int>(kept);
  }
};
// NOLINTEND(modernize-avoid-c-arrays)

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_JOIN_BODY_H_
