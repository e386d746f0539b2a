#ifndef BIX_METHODS_CENSUS_MATCH_BODY_H_
#define BIX_METHODS_CENSUS_MATCH_BODY_H_

#include "methods/census/kernels.h"

namespace bix::census {

// The Isa has `Shorts`, a vector of 16-bit numbers, and `AtLeast`, which keeps
// those of 64 `wanted` bits whose numbers are high enough.
// NOLINTBEGIN(*-c-arrays)
template <class Isa>
void MatchBody(const Copies& copies, const Partner& partner, Matches& out) {
  using Shorts = typename Isa::Shorts;
  constexpr int kLanes = sizeof(Shorts) / 2;
  constexpr int kInRegisters = 8;

  std::uint64_t misfits[Copies::kWords];
  for (int i = 0; i < Copies::kWords; ++i) misfits[i] = copies.empty[i];
  const auto exclude = [&](std::uint32_t vertices, const auto& rows) {
    for (; vertices != 0; vertices &= vertices - 1) {
      for (int i = 0; i < Copies::kWords; ++i)
        misfits[i] |= rows[__builtin_ctz(vertices)][i];
    }
  };
  exclude(partner.full, copies.holds);
  exclude(partner.open, copies.full);
  for (int first = 0; first < Copies::kColumns;
       first += kInRegisters * kLanes) {
    Shorts sums[kInRegisters] = {};
    for (std::uint32_t rest = partner.open; rest != 0; rest &= rest - 1) {
      const int v = __builtin_ctz(rest);
      const auto* const gain =
          reinterpret_cast<const Shorts*>(copies.gain[v] + first);
      const auto* const open =
          reinterpret_cast<const Shorts*>(copies.open[v] + first);
#pragma GCC unroll 8
      for (int i = 0; i < kInRegisters; ++i)
        sums[i] += gain[i] + (open[i] & partner.gains[v]);
    }
#pragma GCC unroll 8
    for (int i = 0; i < kInRegisters; ++i)
      reinterpret_cast<Shorts*>(out.gain + first)[i] = sums[i];
  }
  for (std::int64_t i = 0; i < Copies::kWords; ++i)
    out.copies[i] = Isa::AtLeast(out.gain + 64 * i, partner.least, ~misfits[i]);
}
// NOLINTEND(*-c-arrays)

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_MATCH_BODY_H_
