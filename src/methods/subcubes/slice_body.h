// The SliceKernel of methods/subcubes/kernels.h. Each lane of a vector
// transposes its own square of 64 layers by 64 bits.
#ifndef BIX_METHODS_SUBCUBES_SLICE_BODY_H_
#define BIX_METHODS_SUBCUBES_SLICE_BODY_H_

#include <bit>
#include <cstdint>
#include <utility>

#include "methods/subcubes/kernels.h"

namespace bix::subcubes {

// NOLINTBEGIN(modernize-avoid-c-arrays)
template <class Isa>
class SliceBody {
 public:
  [[gnu::flatten]] static void Run(const Layer* layers, int count, Planes out) {
    Vector rows[64];
    for (int word = 0; 64 * word < count; word += kWords) {
      for (int row = 0; row < 64; row += kWords)
        LoadRows(layers + 64 * word + row, rows + row,
                 std::make_index_sequence<kWords>());
      for (int first = 0; first < 64; first += 8) Transpose<1>(rows + first);
      for (int first = 0; first < 8; ++first) Transpose<8>(rows + first);
      for (int plane = 0; plane < 64; ++plane) {
        __builtin_memcpy(out.words + plane * out.words_in_plane + word,
                         &rows[plane], sizeof(Vector));
      }
    }
  }

 private:
  using Vector = typename Isa::Vector;
  static constexpr int kWords = sizeof(Vector) / sizeof(std::uint64_t);

  // A row has the open vertices, and above them all, of every 64th layer.
  // Dealing the words out like cards, a few times over, brings those together.
  template <std::size_t... kLane>
  static void LoadRows(const Layer* first, Vector* out,
                       std::index_sequence<kLane...> /*lanes*/) {
    Vector rows[kWords];
    (__builtin_memcpy(&rows[kLane], first + 64 * kLane, sizeof(Vector)), ...);
#pragma GCC unroll 3
    for (int piles = 1; piles < kWords; piles *= 2) {
      const Vector old[] = {rows[kLane]...};
#pragma GCC unroll 4
      for (int i = 0; i < kWords / 2; ++i) {
        const Vector a = old[2 * i];
        const Vector b = old[2 * i + 1];
        rows[i] = __builtin_shufflevector(a, b, 2 * kLane...);
        rows[i + kWords / 2] = __builtin_shufflevector(a, b, 2 * kLane + 1 ...);
      }
    }
    static_assert(std::endian::native == std::endian::little);
    ((out[kLane] = rows[kLane] | rows[kLane] << 32), ...);
  }

  // Exchanges corners of three widths, as in Warren's "Hacker's Delight", 7-3.
  // That takes eight rows, which stay in registers.
  template <int kStride>
  static void Transpose(Vector* first) {
    Vector rows[8];
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) rows[i] = first[i * kStride];
#pragma GCC unroll 3
    for (int apart = 1; apart < 8; apart *= 2) {
      const int width = apart * kStride;
      const std::uint64_t low = ~std::uint64_t{0} / ((1ULL << width) + 1);
#pragma GCC unroll 8
      for (int i = 0; i < 8; ++i) {
        if ((i & apart) != 0) continue;
        const Vector upper = rows[i];
        const Vector lower = rows[i + apart];
        rows[i] = (upper & low) | (lower << width & ~low);
        rows[i + apart] = (upper >> width & low) | (lower & ~low);
      }
    }
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) first[i * kStride] = rows[i];
  }
};
// NOLINTEND(modernize-avoid-c-arrays)

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SLICE_BODY_H_
