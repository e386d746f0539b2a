// The MatchKernel of methods/subcubes/kernels.h. It tests one layer against a
// few vectors' worth of others, with one load for each vertex and vector.
#ifndef BIX_METHODS_SUBCUBES_MATCH_BODY_H_
#define BIX_METHODS_SUBCUBES_MATCH_BODY_H_

#include <cstdint>

#include "methods/subcubes/kernels.h"

namespace bix::subcubes {

// A kernel may call no inline function of std::array.
// NOLINTBEGIN(modernize-avoid-c-arrays)
template <class Isa>
class MatchBody {
 public:
  [[gnu::flatten]] static int Run(const Layer* few, int count, Planes many,
                                  Stretch stretch, int least_met, Match* out) {
    MatchBody body = {few, count, many, stretch, least_met, out};
    int first = stretch.first / kBits * kBits;
    for (; stretch.end - first > 3 * kBits; first += 4 * kBits)
      body.Scan<4>(first);
    if (stretch.end - first > 2 * kBits) {
      body.Scan<3>(first);
    } else if (stretch.end - first > kBits) {
      body.Scan<2>(first);
    } else if (stretch.end > first) {
      body.Scan<1>(first);
    }
    return static_cast<int>(body.out - out);
  }

  const Layer* few;
  int count;
  Planes many;
  Stretch stretch;
  int least_met;
  Match* out;

 private:
  using Vector = typename Isa::Vector;
  static constexpr int kWords = sizeof(Vector) / sizeof(std::uint64_t);
  static constexpr int kBits = 64 * kWords;
  static_assert(Planes::kBlockBits % kBits == 0);

  static Vector Load(const std::uint64_t* plane, int k) {
    Vector v;
    __builtin_memcpy(&v, plane + k * kWords, sizeof(v));
    return v;
  }

  static std::uint64_t Below(int bit) {
    return bit <= 0 ? 0 : ~std::uint64_t{0} >> (bit < 64 ? 64 - bit : 0);
  }

  template <int kVectors>
  void Scan(int first) {
    std::uint64_t outside[kVectors * kWords];
    for (int w = 0; w < kVectors * kWords; ++w)
      outside[w] = Below(stretch.first - first - 64 * w) |
                   ~Below(stretch.end - first - 64 * w);
    for (int i = 0; i < count; ++i) {
      switch (least_met > 0 ? __builtin_popcount(few[i].open) - least_met
                            : Layer::kPlaces) {
        case 0:
          Test<kVectors, 0>(i, first, outside);
          break;
        case 1:
          Test<kVectors, 1>(i, first, outside);
          break;
        case 2:
          Test<kVectors, 2>(i, first, outside);
          break;
        case 3:
          Test<kVectors, 3>(i, first, outside);
          break;
        default:
          Test<kVectors, 0, false>(i, first, outside);
      }
    }
  }

  // The layer may leave `kSpare` of its open vertices unmet.
  template <int kVectors, int kSpare, bool kCounted = true>
  void Test(int i, int first, const std::uint64_t* outside) {
    // Row j has the layers that miss more than j, and the last all that fail.
    Vector missed[kSpare + 1][kVectors] = {};
    auto& failed = missed[kSpare];
#pragma GCC unroll 4
    for (int k = 0; k < kVectors; ++k) failed[k] = Load(outside, k);

    const std::uint64_t* const open = many.words + first / 64;
    const std::uint64_t* const present =
        open + Layer::kPlaces * many.words_in_plane;
    for (std::uint32_t rest = few[i].open; rest != 0; rest &= rest - 1) {
      const std::ptrdiff_t plane = __builtin_ctz(rest) * many.words_in_plane;
#pragma GCC unroll 4
      for (int k = 0; k < kVectors; ++k) {
        const Vector met = Load(open + plane, k);
        // With none to spare, a full vertex fails as a miss.
        if constexpr (!kCounted || kSpare > 0)
          failed[k] |= Load(present + plane, k) & ~met;
        if constexpr (kCounted) {
#pragma GCC unroll 4
          for (int j = kSpare; j > 0; --j)
            missed[j][k] |= missed[j - 1][k] & ~met;
          missed[0][k] |= ~met;
        }
      }
    }
    for (std::uint32_t rest = few[i].marked & ~few[i].open; rest != 0;
         rest &= rest - 1) {
      const std::ptrdiff_t plane = __builtin_ctz(rest) * many.words_in_plane;
#pragma GCC unroll 4
      for (int k = 0; k < kVectors; ++k) failed[k] |= Load(present + plane, k);
    }
    Report<kVectors>(i, first - stretch.first, failed);
  }

  template <int kVectors>
  void Report(int i, int offset, const Vector (&failed)[kVectors]) {
    Vector all = failed[0];
#pragma GCC unroll 4
    for (int k = 1; k < kVectors; ++k) all &= failed[k];
    if (Isa::NotAllOnes(all) == 0) return;

    std::uint64_t words[kVectors * kWords];
    std::uint32_t occupied = 0;
#pragma GCC unroll 4
    for (int k = 0; k < kVectors; ++k) {
      const Vector passed = ~failed[k];
      __builtin_memcpy(words + k * kWords, &passed, sizeof(passed));
      occupied |= Isa::NotAllOnes(failed[k]) << (k * kWords);
    }
    for (; occupied != 0; occupied &= occupied - 1) {
      const int w = __builtin_ctz(occupied);
      for (std::uint64_t bits = words[w]; bits != 0; bits &= bits - 1) {
        *out++ = {static_cast<std::uint16_t>(i),
                  static_cast<std::uint16_t>(offset + 64 * w +
                                             __builtin_ctzll(bits))};
      }
    }
  }
};
// NOLINTEND(modernize-avoid-c-arrays)

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_MATCH_BODY_H_
