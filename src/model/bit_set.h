#ifndef BIX_MODEL_BIT_SET_H_
#define BIX_MODEL_BIT_SET_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "model/gap.h"

namespace bix {

// Graphs of up to this many vertices are searched with sets of bits.
inline constexpr Vertex kMostBitSetVertices = 512;

// A set of vertices that fits in a few registers.
template <int kWords>
struct BitSet {
  static constexpr Vertex kCapacity = 64 * kWords;

  bool Contains(Vertex v) const { return (words[WordOf(v)] & BitOf(v)) != 0; }
  void Add(Vertex v) { words[WordOf(v)] |= BitOf(v); }
  void Remove(Vertex v) { words[WordOf(v)] &= ~BitOf(v); }

  BitSet& operator|=(const BitSet& other) {
    Each([&](int i) { words[i] |= other.words[i]; });
    return *this;
  }
  BitSet& operator-=(const BitSet& other) {
    Each([&](int i) { words[i] &= ~other.words[i]; });
    return *this;
  }
  friend BitSet operator-(BitSet a, const BitSet& b) { return a -= b; }
  friend BitSet operator&(BitSet a, const BitSet& b) {
    Each([&](int i) { a.words[i] &= b.words[i]; });
    return a;
  }

  bool empty() const {
    std::uint64_t any = 0;
    Each([&](int i) { any |= words[i]; });
    return any == 0;
  }
  int size() const {
    int count = 0;
    Each([&](int i) { count += std::popcount(words[i]); });
    return count;
  }
  // The lowest member, or kNoVertex.
  Vertex First() const {
#pragma GCC unroll 8
    for (int i = 0; i < kWords; ++i) {
      if (words[i] != 0) return 64 * i + std::countr_zero(words[i]);
    }
    return kNoVertex;
  }
  template <class Visit>
  void ForEach(Visit visit) const {
    for (int i = 0; i < kWords; ++i) {
      for (std::uint64_t rest = words[i]; rest != 0; rest &= rest - 1)
        visit(64 * i + std::countr_zero(rest));
    }
  }

  template <class Visit>
  [[gnu::always_inline]] static void Each(Visit visit) {
#pragma GCC unroll 8
    for (int i = 0; i < kWords; ++i) visit(i);
  }
  static int WordOf(Vertex v) { return kWords == 1 ? 0 : v >> 6; }
  static std::uint64_t BitOf(Vertex v) { return std::uint64_t{1} << (v & 63); }

  std::array<std::uint64_t, kWords> words;
};

}  // namespace bix

#endif  // BIX_MODEL_BIT_SET_H_
