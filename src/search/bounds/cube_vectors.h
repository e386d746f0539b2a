// Sets of a cube's vertices, one in each lane of a vector.
//
// Each kernel's file passes in an `Isa` from an unnamed namespace, so none
// of this code is shared between files with different compiler flags. For the
// same reason, it must call no inline function from elsewhere.
//
// An Isa has: `Vector`, of 64-bit words, and `Shorts`, the same as 16-bit
// numbers; `Flip<i>`, which moves each vertex across dimension i; `Count`, the
// set bits of each word; `Majority`; and `Gather`, which fills lane k
// with the words that `set(k)` points to.
#ifndef BIX_SEARCH_BOUNDS_CUBE_VECTORS_H_
#define BIX_SEARCH_BOUNDS_CUBE_VECTORS_H_

#include <cstdint>

#include "model/cube_set.h"

namespace bix {

// For byte shuffles: the numbers 0 to 15 in two words, and 1 in every byte.
inline constexpr std::uint64_t kLowBytes = 0x0706050403020100;
inline constexpr std::uint64_t kHighBytes = 0x0f0e0d0c0b0a0908;
inline constexpr std::uint64_t kEachByte = 0x0101010101010101;

// Flips one of the six dimensions that lie within a word.
template <class Isa, int kDimension, class Vector>
Vector FlipByShifts(Vector v) {
  constexpr int kShift = 1 << kDimension;
  constexpr std::uint64_t kLow = ~std::uint64_t{0} / ((1ULL << kShift) + 1);
  return ((v & kLow) << kShift) | ((v >> kShift) & kLow);
}

template <class Isa, int kWords>
struct CubeVectors {
  using Vector = typename Isa::Vector;
  using Shorts = typename Isa::Shorts;
  static constexpr int kLanes = sizeof(Vector) / sizeof(CubeSet<kWords>);

  // The binary digits of every vertex's number of neighbours in a set.
  struct Degrees {
    Vector ones;
    Vector twos;
    Vector fours;
    Vector eights;

    Vector AtLeastTwo() const { return twos | fours | eights; }
    Vector AtLeastOne() const { return ones | AtLeastTwo(); }
    Vector AtLeastThree() const { return (ones & twos) | fours | eights; }
  };

  template <int kDimension>
  static Vector Flip(Vector v) {
    if constexpr (kDimension < CubeSet<kWords>::kDimension) {
      return Isa::template Flip<kDimension>(v);
    } else {
      return Vector{};
    }
  }

  static Vector Around(Vector v) {
    return (Flip<0>(v) | Flip<1>(v) | Flip<2>(v)) |
           (Flip<3>(v) | Flip<4>(v) | Flip<5>(v)) | Flip<6>(v) | Flip<7>(v);
  }

  struct Sum {
    Vector digit;
    Vector carry;
  };
  static Sum Add(Vector a, Vector b, Vector c) {
    return {a ^ b ^ c, Isa::Majority(a, b, c)};
  }

  static Degrees DegreesIn(Vector v) {
    const Sum low = Add(Flip<0>(v), Flip<1>(v), Flip<2>(v));
    const Sum high = Add(Flip<3>(v), Flip<4>(v), Flip<5>(v));
    const Sum ones = Add(low.digit, high.digit, Flip<6>(v));
    const Sum twos = Add(low.carry, high.carry, ones.carry);
    const Vector last = Flip<7>(v);
    const Vector to_twos = ones.digit & last;
    const Vector to_fours = twos.digit & to_twos;
    return {ones.digit ^ last, twos.digit ^ to_twos, twos.carry ^ to_fours,
            twos.carry & to_fours};
  }

  // Adds up the words of each set, leaving the sum in all of them.
  static Shorts Total(Vector counts) {
    counts += Flip<6>(counts);
    return reinterpret_cast<Shorts>(counts + Flip<7>(counts));
  }

  static Shorts Min(Shorts a, Shorts b) { return a < b ? a : b; }

  // For any price p, the vertices that fit the budget number at most
  // (budget + the sum of what the cheaper ones save on p) / p. The best p gives
  // the greedy count, with no loop; in the cube it is nearly always 2, 3 or 4.
  static Shorts DegreeBound(Vector interior, const Degrees& degrees,
                            Shorts ends) {
    const auto count = [&](Vector v) { return Isa::Count(v & interior); };
    const Vector few = degrees.twos & ~degrees.fours;
    const Vector of_two = count(few & ~degrees.ones);
    const Vector up_to_three = count(few);
    const Vector up_to_four =
        count(few | (degrees.fours & ~degrees.twos & ~degrees.ones));
    const Shorts edges =
        Total(count(degrees.ones) + (count(degrees.twos) << 1) +
              (count(degrees.fours) << 2) + (count(degrees.eights) << 3)) >>
        1;
    const Shorts budget = edges - Min(edges, Shorts{} + 1);
    const Shorts at_two = budget + Total(of_two);
    const Shorts at_three = at_two + Total(up_to_three);
    const Shorts at_four = at_three + Total(up_to_four);
    const Shorts inner =
        Min(Min(at_two / 2, at_three / 3),
            Min(at_four / 4, Total(count(degrees.AtLeastTwo()))));
    return inner + Min(Total(count(~degrees.AtLeastTwo())), ends);
  }

  static int Lane(Shorts totals, int k) { return totals[k * kWords * 4]; }
  static void Store(Vector v, int k, CubeSet<kWords>& set) {
    __builtin_memcpy(&set, reinterpret_cast<const char*>(&v) + k * sizeof(set),
                     sizeof(set));
  }
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_CUBE_VECTORS_H_
