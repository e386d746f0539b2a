// Step 5. The two upper quarters fit if no full vertex of either lies beside a
// vertex of the other. Where both have an open one they meet, and each loses an
// end. So the half's ends are the sum of theirs, less twice the meetings.
#include <algorithm>

#include "audit/quarters.h"

namespace bix::auditor {
namespace {

// A bit for each of 256 quarters.
using Lanes = Word __attribute__((vector_size(32), aligned(8)));
constexpr std::size_t kLanes = 256;

// For each place, which of those quarters hold it, and in which it is full.
struct Block {
  Lanes held[32], full[32], absent;  // NOLINT(*-c-arrays)
};

std::vector<Block> InBlocks(const std::vector<Layer>& list) {
  std::vector<Block> blocks((list.size() + kLanes - 1) / kLanes);
  for (std::size_t i = 0; i < kLanes * blocks.size(); ++i) {
    Block& block = blocks[i / kLanes];
    const std::size_t word = i % kLanes / 64;
    const Word bit = Word{1} << i % 64;
    if (i >= list.size()) {
      block.absent[word] |= bit;
      continue;
    }
    for (Places rest = list[i].held; rest; rest &= rest - 1) {
      const int v = std::countr_zero(rest);
      block.held[v][word] |= bit;
      block.full[v][word] |= list[i].open >> v & 1 ? 0 : bit;
    }
  }
  return blocks;
}

// Visits the lanes that fit the quarter, but for some that leave more than
// `spare` of its open vertices unmet.
void ForEachFit(Layer quarter, int spare, const Block& block,
                const auto& visit) {
  Lanes out = block.absent;
  for (Places rest = quarter.held & ~quarter.open; rest; rest &= rest - 1)
    out |= block.held[std::countr_zero(rest)];
  // Those that miss at least one, two and three.
  Lanes one = {}, two = {}, three = {};
  for (Places rest = quarter.open; rest; rest &= rest - 1) {
    out |= block.full[std::countr_zero(rest)];
    const Lanes misses = ~block.held[std::countr_zero(rest)];
    three |= two & misses, two |= one & misses, one |= misses;
  }
  if (spare <= 2) out |= spare == 0 ? one : spare == 1 ? two : three;
  if ((out[0] & out[1] & out[2] & out[3]) == ~Word{0}) return;
  for (int word = 0; word < 4; ++word)
    for (Word rest = ~out[word]; rest; rest &= rest - 1)
      visit(64 * word + std::countr_zero(rest));
}

// The definition, with the test that most sets fail first.
bool IsHalf(const LengthRules& rules, std::pair<int, int> limits, Set half) {
  const int n = rules.dimension - 1, base = Size(half & WholeCube(n - 1));
  bool outsized = false;
  for (int i = 0; i < n; ++i) {
    const int side = Size(half & kZeroSide[i]);
    outsized |= std::max(side, Size(half) - side) > base;
  }
  if (outsized) return false;
  const int pieces = ShortPieces(half);
  return pieces <= limits.second &&
         Ends(half) + (rules.short_pieces_count ? pieces : 0) <= limits.first &&
         BestFacetsIfLowIsOne(half, n) > 0 && IsSetOfPaths(half);
}

}  // namespace

void ForEachHalf(const LengthRules& rules, Word base,
                 const std::function<void(Set)>& visit) {
  const int width = 1 << (rules.dimension - 3);
  const std::array sides = {ListQuarters(rules, base, 0),
                            ListQuarters(rules, base, 1)};
  std::vector<std::pair<int, int>> limits;
  for (int size = 0; size <= 2 * Size(base); ++size)
    limits.push_back(rules.Limits(size));
  // Each kind of quarter is put in blocks when it is first needed.
  std::map<const std::vector<Layer>*, std::vector<Block>> sliced;
  const auto unmeetable = [&](int side) {
    return static_cast<Places>(Full(base) >> (1 - side) * width &
                               WholeCube(rules.dimension - 3));
  };
  for (const auto& [low_kind, lows] : sides[0]) {
    for (const auto& [high_kind, highs] : sides[1]) {
      const auto [low_size, low_ends, low_open] = low_kind;
      const auto [high_size, high_ends, high_open] = high_kind;
      const int size = Size(base) + low_size + high_size;
      if (size < rules.least_half || size > 2 * Size(base)) continue;
      const int meetings = (low_ends + high_ends - limits[size].first + 1) / 2;
      if (meetings > std::min(low_open, high_open)) continue;

      // The shorter list is taken one by one.
      const int side = lows.size() <= highs.size() ? 0 : 1;
      const std::vector<Layer>&few = side == 0 ? lows : highs,
            &many = side == 0 ? highs : lows;
      const int spare = (side == 0 ? low_open : high_open) - meetings;
      std::vector<Block>& blocks = sliced[&many];
      const Places meetable = ~unmeetable(side);
      Quickly([&] {
        if (blocks.empty()) blocks = InBlocks(many);
        for (std::size_t i = 0; i < blocks.size(); ++i) {
          for (const Layer a : few) {
            ForEachFit({a.held & meetable, a.open & meetable}, spare, blocks[i],
                       [&](int lane) {
                         const Layer b = many[kLanes * i + lane];
                         const Set half = base |
                                          Set{a.held} << (2 + side) * width |
                                          Set{b.held} << (3 - side) * width;
                         if (std::popcount(a.open & b.open) >= meetings &&
                             IsHalf(rules, limits[size], half))
                           visit(half);
                       });
          }
        }
      });
    }
  }
}

}  // namespace bix::auditor
