// The kernel of methods/subcubes/match.h, written once over an instruction set,
// by the rules of search/bounds/cube_vectors.h.
//
// An Isa has: `Vector`, of 32-bit words; `kVectors`, how many to hold in
// registers; `Count`, the set bits of each word; `OrBoth`, which is a | (b &
// c); and `AtMost`, a bit for each word that is.
#ifndef BIX_METHODS_SUBCUBES_MATCH_BODY_H_
#define BIX_METHODS_SUBCUBES_MATCH_BODY_H_

#include <cstdint>

#include "methods/subcubes/match.h"

namespace bix::subcubes {

// A kernel may call no inline function of std::array.
// NOLINTBEGIN(modernize-avoid-c-arrays)
template <class Isa>
[[gnu::flatten]] int MatchBody(SetColumns few, SetColumns many,
                               MatchLimits limits, Match* out) {
  using Vector = typename Isa::Vector;
  constexpr int kLanes = sizeof(Vector) / sizeof(std::uint32_t);
  constexpr int kVectors = Isa::kVectors;
  static_assert(kLanes * kVectors <= kMatchSlack);
  const Vector limit = Vector{} + static_cast<std::uint32_t>(limits.unmatched);
  const Vector forbidden = Vector{} + limits.forbidden;
  const Match* const first_out = out;
  for (int first = 0; first < many.size; first += kLanes * kVectors) {
    struct {
      Vector open, full, counts;
    } held[kVectors];
#pragma GCC unroll 4
    for (int k = 0; k < kVectors; ++k) {
      const auto load = [&](const std::uint32_t* column) {
        Vector v;
        __builtin_memcpy(&v, column + first + k * kLanes, sizeof(v));
        return v;
      };
      held[k] = {load(many.open), load(many.full),
                 load(many.counts) + limits.offset};
    }
    const int count = many.size - first;
    const std::uint64_t present =
        count < 64 ? (std::uint64_t{1} << count) - 1 : ~std::uint64_t{0};

    for (int i = 0; i < few.size; ++i) {
      const Vector open = Vector{} + few.open[i];
      const Vector full = Vector{} + few.full[i];
      const Vector counts = Vector{} + few.counts[i];
      const auto unmatched = [&](int k) {
        return Isa::Count(held[k].open ^ open);
      };
      const auto faults = [&](int k, Vector others) {
        return Isa::OrBoth(
            Isa::OrBoth(Isa::OrBoth(others, held[k].full, open | full),
                        held[k].open, full),
            held[k].counts + counts, forbidden);
      };
      // Faults only set more bits, so one comparison rules out nearly all.
      Vector least = ~Vector{};
#pragma GCC unroll 4
      for (int k = 0; k < kVectors; ++k) {
        const Vector all = faults(k, unmatched(k));
        least = all < least ? all : least;
      }
      if (limits.unmatched < 32 && Isa::AtMost(least, limit) == 0) [[likely]]
        continue;

      std::uint64_t lanes = 0;
#pragma GCC unroll 4
      for (int k = 0; k < kVectors; ++k) {
        const std::uint64_t fit = Isa::AtMost(faults(k, Vector{}), Vector{}) &
                                  Isa::AtMost(unmatched(k), limit);
        lanes |= fit << (k * kLanes);
      }
      for (lanes &= present; lanes != 0; lanes &= lanes - 1) {
        *out++ = {static_cast<std::uint16_t>(i),
                  static_cast<std::uint16_t>(first + __builtin_ctzll(lanes))};
      }
    }
  }
  return static_cast<int>(out - first_out);
}
// NOLINTEND(modernize-avoid-c-arrays)

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_MATCH_BODY_H_
