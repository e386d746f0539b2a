#include <immintrin.h>

#include "methods/subcubes/join_body.h"
#include "methods/subcubes/match_body.h"
#include "methods/subcubes/screen_body.h"
#include "methods/subcubes/slice_body.h"
#include "search/bounds/isa_avx512.h"

namespace bix::subcubes {
namespace {

struct Avx512Words : Avx512<2> {
  using Ints [[gnu::vector_size(64)]] = std::uint32_t;

  static __m512i In(auto v) { return reinterpret_cast<__m512i>(v); }
  static Ints Out(__m512i v) { return reinterpret_cast<Ints>(v); }

  static Ints CountEach(Ints v) { return Out(_mm512_popcnt_epi32(In(v))); }
  static unsigned NotAllOnes(Vector v) {
    return _mm512_cmpneq_epu64_mask(In(v), _mm512_set1_epi64(-1));
  }
  static unsigned Signs(Vector v) {
    return _mm512_cmplt_epi64_mask(In(v), _mm512_setzero_si512());
  }
  static unsigned Zeros(Ints v) {
    return _mm512_testn_epi32_mask(In(v), In(v));
  }
  static Ints Compress(Ints v, unsigned lanes) {
    return Out(_mm512_mask_compress_epi32(In(v), lanes, In(v)));
  }
  static Vector Compress(Vector v, unsigned lanes) {
    return Avx512::Out(_mm512_mask_compress_epi64(In(v), lanes, In(v)));
  }
  static Ints Lookup(const std::uint8_t* table, Ints index) {
    const __m512i tables = _mm512_maskz_broadcast_i32x4(
        -1, _mm_loadu_si128(reinterpret_cast<const __m128i*>(table)));
    return Out(_mm512_shuffle_epi8(tables, In(index))) & 255;
  }
};

}  // namespace

const Kernels kAvx512Kernels = {
    SliceBody<Avx512Words>::Run, MatchBody<Avx512Words>::Run,
    JoinBody<Avx512Words>::Run, ScreenBody<Avx512Words>::Run};

}  // namespace bix::subcubes
