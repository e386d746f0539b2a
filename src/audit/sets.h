// Sets of vertices in a cube of up to 7 dimensions, as numbers. A smaller cube
// is the one on the lowest vertices, so most functions need no dimension.
#ifndef BIX_AUDIT_SETS_H_
#define BIX_AUDIT_SETS_H_

#include <array>
#include <bit>
#include <cstdint>

namespace bix::auditor {

using Word = std::uint64_t;
using Set = __uint128_t;

constexpr Word Low(Set x) { return static_cast<Word>(x); }
constexpr Word High(Set x) { return static_cast<Word>(x >> 64); }
constexpr Set Join(Word low, Word high) { return Set{high} << 64 | low; }
constexpr Set Only(int vertex) { return Set{1} << vertex; }
constexpr Set WholeCube(int k) { return ~Set{0} >> (128 - (1 << k)); }
constexpr int Size(Set x) {
  return std::popcount(Low(x)) + std::popcount(High(x));
}
constexpr int First(Set x) {
  return Low(x) ? std::countr_zero(Low(x)) : 64 + std::countr_zero(High(x));
}

// For each dimension, the vertices whose coordinate in it is 0.
inline constexpr auto kZeroSide = [] {
  std::array<Set, 7> side = {};
  for (int i = 0; i < 7; ++i)
    for (int v = 0; v < 128; ++v) side[i] |= v >> i & 1 ? 0 : Only(v);
  return side;
}();

// The mirror image of `x` in dimension `i`.
constexpr Set Flip(Set x, int i) {
  const auto flip = [i](Word word) {
    const Word side = Low(kZeroSide[i]);
    return (word & side) << (1 << i) | (word >> (1 << i) & side);
  };
  return i == 6 ? Join(High(x), Low(x)) : Join(flip(Low(x)), flip(High(x)));
}

inline constexpr auto kNeighbours = [] {
  std::array<Set, 128> neighbours = {};
  for (int v = 0; v < 128; ++v)
    for (int i = 0; i < 7; ++i) neighbours[v] |= Only(v ^ 1 << i);
  return neighbours;
}();

// The vertices with at least one, two and three neighbours in some set.
struct Touched {
  Set once = 0, twice = 0, thrice = 0;
};
constexpr Touched TouchedBy(Set x) {
  Touched so_far;
#pragma GCC unroll 7
  for (int i = 0; i < 7; ++i) {
    so_far.thrice |= so_far.twice & Flip(x, i);
    so_far.twice |= so_far.once & Flip(x, i);
    so_far.once |= Flip(x, i);
  }
  return so_far;
}

constexpr Set Full(Set x) { return x & TouchedBy(x).twice; }
constexpr Set Lone(Set x) { return x & ~TouchedBy(x).once; }
constexpr int Ends(Set x) { return Size(x & ~Full(x)) + Size(Lone(x)); }
constexpr int ShortPieces(Set x) {
  const Set open = x & ~Full(x);
  return Size(Lone(x)) + Size(open & TouchedBy(open).once) / 2;
}

// Removing the ends again and again uses up a path, and leaves a cycle whole.
constexpr bool IsSetOfPaths(Set x) {
  if (x & TouchedBy(x).thrice) return false;
  for (Set before = 0; x != before; x = Full(x)) before = x;
  return x == 0;
}

// The other end of the piece of `x` that has this end.
constexpr int OtherEnd(Set x, int end) {
  while (const Set next = kNeighbours[end] & x) {
    x &= ~Only(end);
    end = First(next);
  }
  return end;
}

// Calls `function`, with all that it calls compiled again for processors that
// count bits in one instruction. That changes only its speed.
#ifdef __x86_64__
[[gnu::target("avx2,bmi,popcnt"), gnu::flatten]] void OnAvx2(
    const auto& function) {
  function();
}
void Quickly(const auto& function) {
  const bool can =
      __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
  can ? OnAvx2(function) : function();
}
#else
void Quickly(const auto& function) { function(); }
#endif

// Visits, once each, the sets of paths that are `in` and `least` to `most`
// vertices of `free`, but for those beyond a step where hopeless(in, free).
// A subset of a set of paths is one too. So a vertex that cannot join now, for
// the sake of a third neighbour or of a cycle, can never join.
void Grow(Set in, Set free, int least, int most, const auto& hopeless,
          const auto& visit) {
  if (least <= 0) visit(in);
  if (most == 0 || least > most) return;
  const Touched by_in = TouchedBy(in);
  free &= ~by_in.thrice & ~TouchedBy(in & by_in.twice).once;
  for (int left = Size(free); left >= least && free; --left) {
    if (hopeless(in, free)) return;
    const int v = First(free);
    free &= free - 1;
    const Set ends = kNeighbours[v] & in, second = ends & (ends - 1);
    if (second && OtherEnd(in, First(ends)) == First(second)) continue;
    Grow(in | Only(v), free, least - 1, most - 1, hopeless, visit);
  }
}

}  // namespace bix::auditor

#endif  // BIX_AUDIT_SETS_H_
