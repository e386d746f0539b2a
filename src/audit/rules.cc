// Steps 1 to 3, as the argument states them.
#include <algorithm>

#include "audit/steps.h"

namespace bix::auditor {

static int Room(int k) { return k < 3 ? 1 << k : (k << k) / (2 * k - 2); }

// Whether `used` dimensions can hold the answer, and their crossings, the least
// of which is c, can add up to its length.
static bool AddsUp(const LengthRules& rules, int used, int c) {
  if (Room(used) < rules.vertices) return false;
  if (!rules.coil && !rules.distance) return used * c <= rules.length;
  const int odd = rules.distance.value_or(0), even = used - odd;
  if (even < 0 || (c % 2 == 1 ? odd : even) == 0) return false;
  const int spare = rules.length - odd * (c | 1) - even * (c + c % 2);
  return spare == 0 || (spare > 0 && spare % 2 == 0 && used > 1);
}

LengthRules::LengthRules(const Question& question, int edges)
    : Question(question), length(edges) {
  for (int c = 1; c <= length; ++c) {
    int used = dimension;
    while (used > 0 && !AddsUp(*this, used, c)) --used;
    if (used > 0) crossings.push_back(c);
  }
  if (crossings.empty() || !UsesFreeEnd()) return;
  // Crossings and short pieces add up to at most length + 4. So unless that can
  // give every dimension more than the largest c, one has no more.
  const int most = crossings.back();
  short_pieces_count = most % 2 == 0;
  for (int used = 1; used <= dimension; ++used)
    if (Room(used) >= vertices && used * (most + 1) <= length + 4)
      short_pieces_count = false;
}

bool LengthRules::Allows(int size, int c, int t) const {
  const int most_t = coil ? 0 : 2 * size > vertices ? 2 : 1;
  return size >= least_half && t <= most_t && (c + t) % 2 == 0 &&
         std::ranges::binary_search(crossings, c);
}

std::pair<int, int> LengthRules::Limits(int size) const {
  int ends = 0, short_pieces = length == 4 ? 1 : 0;
  for (const int c : crossings) {
    for (int t = 0; t <= 2; ++t) {
      if (Allows(size, c, t)) ends = std::max(ends, c + t);
      if (Allows(vertices + 1, c, t)) short_pieces = std::max(short_pieces, t);
    }
  }
  return {ends, short_pieces};
}

bool LengthRules::KeepsBase(Set base) const {
  const int b = least_base, d = dimension;
  if (Size(base) != b) return Size(base) > b;
  const auto fits = [&](int half, int facets) {
    const auto [e, s] = Limits(half);
    return half >= least_half && Size(Lone(base)) * facets <= e + (d - 3) * s;
  };
  return fits(2 * b - 1, d - 1) || fits(2 * b, 2 * (d - 1));
}

// A longer snake begins with a shorter one, unless its ends are fixed. A longer
// coil with no more crossings has a half that the shorter length lists too.
std::vector<int> LengthsToSearch(const Question& question, int upper_bound) {
  std::vector<int> lengths;
  const int longest =
      question.UsesFreeEnd() ? upper_bound + 1 : 1 << question.dimension;
  for (int length = upper_bound + 1, most = 0; length <= longest; ++length) {
    const LengthRules rules(question, length);
    if (rules.crossings.empty()) continue;
    if (question.ClosesLonger() && rules.crossings.back() <= most) continue;
    most = rules.crossings.back();
    lengths.insert(lengths.begin(), length);
  }
  return lengths;
}

int BestFacetsIfLowIsOne(Set x, int n) {
  const Touched by_x = TouchedBy(x);
  const auto rank = [&](int i, Set facet) {
    const Set part = x & facet;
    return std::array{Size(part),
                      -Size(Lone(part)),
                      Size(part & Flip(x, i)),
                      Size(part & by_x.twice),
                      Size(facet & by_x.thrice),
                      Size(facet & by_x.twice),
                      Size(facet & by_x.once)};
  };
  const auto low = rank(n - 1, WholeCube(n - 1));
  int best = 0;
  for (int i = 0; i < n; ++i) {
    for (const Set side : {kZeroSide[i], ~kZeroSide[i]}) {
      if (Size(x & side) < low[0]) continue;
      const auto other = rank(i, side & WholeCube(n));
      if (other > low) return 0;
      best += other == low;
    }
  }
  return best;
}

}  // namespace bix::auditor
