#include <immintrin.h>

#include "methods/subcubes/join_body.h"
#include "methods/subcubes/match_body.h"
#include "methods/subcubes/screen_body.h"
#include "methods/subcubes/slice_body.h"
#include "search/bounds/isa_avx2.h"

namespace bix::subcubes {
namespace {

// For each choice of eight lanes, their numbers in order, in a byte each.
struct Orders {
  consteval Orders() {
    for (int lanes = 0; lanes < 256; ++lanes) {
      for (int lane = 7; lane >= 0; --lane) {
        if ((lanes >> lane & 1) != 0) of[lanes] = of[lanes] << 8 | lane;
      }
    }
  }
  long long of[256] = {};  // NOLINT(modernize-avoid-c-arrays)
};
constexpr Orders kOrders;

struct Avx2Words : Avx2<2> {
  using Ints [[gnu::vector_size(32)]] = std::uint32_t;

  static __m256i In(auto v) { return reinterpret_cast<__m256i>(v); }
  static Ints Out(__m256i v) { return reinterpret_cast<Ints>(v); }

  static Ints CountEach(Ints v) {
    const auto nibble_counts = [](Ints nibbles) {
      const Ints table = {0x02010100, 0x03020201, 0x03020201, 0x04030302,
                          0x02010100, 0x03020201, 0x03020201, 0x04030302};
      return Out(_mm256_shuffle_epi8(In(table), In(nibbles & 0x0f0f0f0f)));
    };
    const __m256i bytes = In(nibble_counts(v) + nibble_counts(v >> 4));
    return Out(
        _mm256_madd_epi16(_mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1)),
                          _mm256_set1_epi16(1)));
  }
  static unsigned NotAllOnes(Vector v) {
    return _mm256_movemask_pd(reinterpret_cast<__m256d>(v == ~Vector{})) ^ 15;
  }
  static unsigned Signs(Vector v) {
    return _mm256_movemask_pd(reinterpret_cast<__m256d>(v));
  }
  static unsigned Zeros(Ints v) {
    return _mm256_movemask_ps(reinterpret_cast<__m256>(v == 0));
  }
  static Ints Compress(Ints v, unsigned lanes) {
    return Out(_mm256_permutevar8x32_epi32(
        In(v), _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(kOrders.of[lanes]))));
  }
  static Vector Compress(Vector v, unsigned lanes) {
    // Each lane's bit is doubled.
    lanes = (lanes | lanes << 2) & 0x33;
    return reinterpret_cast<Vector>(
        Compress(Out(In(v)), 3 * ((lanes | lanes << 1) & 0x55)));
  }
  static Ints Lookup(const std::uint8_t* table, Ints index) {
    const __m256i tables = _mm256_broadcastsi128_si256(
        _mm_loadu_si128(reinterpret_cast<const __m128i*>(table)));
    return Out(_mm256_shuffle_epi8(tables, In(index))) & 255;
  }
};

}  // namespace

const Kernels kAvx2Kernels = {
    SliceBody<Avx2Words>::Run, MatchBody<Avx2Words>::Run,
    JoinBody<Avx2Words>::Run, ScreenBody<Avx2Words>::Run};

}  // namespace bix::subcubes
