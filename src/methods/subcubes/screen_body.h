// The ScreenKernel of methods/subcubes/kernels.h. A set is two words, the base
// and the facet opposite it, and each lane of a vector has one set. The tests
// are passes over a shrinking list, with the cheapest first.
#ifndef BIX_METHODS_SUBCUBES_SCREEN_BODY_H_
#define BIX_METHODS_SUBCUBES_SCREEN_BODY_H_

#include <cstdint>
#include <utility>

#include "methods/subcubes/kernels.h"

namespace bix::subcubes {

template <class Isa>
class ScreenBody {
 public:
  [[gnu::flatten]] static int Run(const ScreenRules& rules,
                                  std::uint64_t* facets, int count) {
    const ScreenBody body(rules);
    count = body.Keep<&ScreenBody::MarginOfSize>(facets, count);
    count = body.Keep<&ScreenBody::MarginOfShortPieces>(facets, count);
    count = body.Keep<&ScreenBody::MarginOfRank>(facets, count);
    return body.Keep<&ScreenBody::MarginOfCycles>(facets, count);
  }

 private:
  using Vector = typename Isa::Vector;
  static constexpr int kLanes = sizeof(Vector) / sizeof(std::uint64_t);
  static_assert(kLanes <= kSlack);
  // Those that lie within a word.
  static constexpr int kDimensions = 6;

  struct Set {
    Set operator&(Set other) const {
      return {low & other.low, high & other.high};
    }
    Set operator|(Set other) const {
      return {low | other.low, high | other.high};
    }
    Set operator~() const { return {~low, ~high}; }

    Vector low;
    Vector high;
  };

  // The vertices with at least so many neighbours in a set.
  struct Touching {
    Set one = {};
    Set two = {};
    Set three = {};
  };

  explicit ScreenBody(const ScreenRules& rules) : rules_(rules) {}

  // A test gives a margin for each set, which is negative if the set fails.
  template <Vector (ScreenBody::*kMargin)(Set) const>
  int Keep(std::uint64_t* facets, int count) const {
    int kept = 0;
    for (int i = 0; i < count; i += kLanes) {
      Vector high;
      __builtin_memcpy(&high, facets + i, sizeof(high));
      const Vector margin = (this->*kMargin)({Vector{} + rules_.base, high});
      const unsigned lanes =
          ~Isa::Signs(margin) &
          ((1U << (count - i < kLanes ? count - i : kLanes)) - 1);
      high = Isa::Compress(high, lanes);
      __builtin_memcpy(facets + kept, &high, sizeof(high));
      kept += __builtin_popcount(lanes);
    }
    return kept;
  }

  // Calls `visit.operator()<i>()` for each dimension i within a word.
  static void ForEachDimension(auto visit) {
    [&]<int... kEach>(std::integer_sequence<int, kEach...>) {
      (visit.template operator()<kEach>(), ...);
    }
    (std::make_integer_sequence<int, kDimensions>());
  }

  template <int kDimension>
  static Set Flip(Set set) {
    return {Isa::template Flip<kDimension>(set.low),
            Isa::template Flip<kDimension>(set.high)};
  }

  static Touching TouchingOf(Set set) {
    Touching touching = {{set.high, set.low}};
    ForEachDimension([&]<int kDimension>() {
      const Set next = Flip<kDimension>(set);
      touching.three = touching.three | (touching.two & next);
      touching.two = touching.two | (touching.one & next);
      touching.one = touching.one | next;
    });
    return touching;
  }

  static Vector Count(Set set) {
    return Isa::Count(set.low) + Isa::Count(set.high);
  }

  // Only those of its vertices whose coordinate is 0.
  template <int kDimension>
  static Vector CountLow(Set set) {
    constexpr int kShift = 1 << kDimension;
    constexpr std::uint64_t kLow = ~std::uint64_t{0} / ((1ULL << kShift) + 1);
    return Isa::Count((set.low & kLow) | (set.high << kShift & ~kLow));
  }

  // Most sets fail here, long before MarginOfRank() would fail them.
  Vector MarginOfSize(Set set) const {
    const Vector own = Isa::Count(set.low);
    const Vector added = Isa::Count(set.high);
    Vector margin = {};
    ForEachDimension([&]<int kDimension>() {
      if (kDimension >= rules_.dimension) return;
      const Vector low = CountLow<kDimension>(set);
      margin |= (own - low) | (low - added);
    });
    return margin;
  }

  Vector MarginOfShortPieces(Set set) const {
    const Touching touching = TouchingOf(set);
    const Set ends = set & ~touching.two;
    const Vector pieces =
        Count(set & ~touching.one) + (Count(ends & TouchingOf(ends).one) >> 1);
    return (rules_.most_short - pieces) | (pieces - rules_.least_short);
  }

  // A facet's size and its TieBreak(), as the digits of one number. `across`
  // is the set's image across the facet's dimension, and `count` counts within
  // the facet. The ranks of two opposite facets add up to that of the cube.
  static Vector Rank(Set set, const Touching& touching, Set across,
                     auto count) {
    const Set crossing = set & across;
    const Set lone = set & (~touching.one | (crossing & ~touching.two));
    return (count(set) << 48) + (count(set & touching.two) << 24) +
           (count(touching.three) << 16) + (count(touching.two) << 8) +
           count(touching.one) - (count(lone) << 40) + (count(crossing) << 32);
  }

  Vector MarginOfRank(Set set) const {
    Touching touching = TouchingOf(set);
    // A small cube does not fill the words, and touches places past its own.
    const Vector places = ~Vector{} >> (64 - (1 << rules_.dimension));
    touching.one = touching.one & Set{places, places};
    const Set opposite = {set.high, set.low};
    const Vector own = Rank(set, touching, opposite,
                            [](Set some) { return Isa::Count(some.low); });
    Vector margin = own - (Rank(set, touching, opposite, Count) - own);
    ForEachDimension([&]<int kDimension>() {
      if (kDimension >= rules_.dimension) return;
      const Set across = Flip<kDimension>(set);
      const Vector low = Rank(set, touching, across, CountLow<kDimension>);
      margin |=
          (own - low) | (own - (Rank(set, touching, across, Count) - low));
    });
    return margin;
  }

  // No vertex has three neighbours. So one is on a cycle if no walk from an end
  // reaches it.
  Vector MarginOfCycles(Set set) const {
    Set rest = set & TouchingOf(set).two;
    for (Set front = set & ~rest;
         Isa::NotAllOnes(~(front.low | front.high)) != 0; rest = rest & ~front)
      front = rest & TouchingOf(front).one;
    return -Count(rest);
  }

  const ScreenRules rules_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SCREEN_BODY_H_
