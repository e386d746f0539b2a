#include "audit/facets.h"

#include <algorithm>
#include <numeric>

namespace bix::auditor {

bool IsThin(Word x, int spread) {
  if (x & TouchedBy(x).thrice) return false;
  // Vertices that differ in one bit are always joined.
  if (spread <= 2) return true;
  for (Word rest = x; rest; rest &= rest - 1) {
    Set within_bits = Only(First(rest)), within_steps = within_bits;
    for (int t = 1; t < spread && t <= 6; ++t) {
      within_bits |= TouchedBy(within_bits).once;
      within_steps |= TouchedBy(within_steps).once & x;
      if ((within_bits & x) != within_steps) return false;
    }
  }
  return true;
}

static std::vector<CubeSymmetry> ListCubeSymmetries(int n) {
  std::vector<CubeSymmetry> all;
  std::vector<int> axes(n);
  std::iota(axes.begin(), axes.end(), 0);
  do {
    for (int mirror = 0; mirror < 1 << n; ++mirror) {
      CubeSymmetry& symmetry = all.emplace_back();
      for (int v = 0; v < 1 << n; ++v) {
        int image = mirror;
        for (int i = 0; i < n; ++i) image ^= (v >> i & 1) << axes[i];
        symmetry.to[v] = image;
        symmetry.from[image] = v;
      }
    }
  } while (std::ranges::next_permutation(axes).found);
  return all;
}

FacetTable::FacetTable(int n, int spread, const Workers& workers)
    : n_(n), symmetries_(ListCubeSymmetries(n)), lows_(half_mask_ + 1) {
  ListTurns();
  ListHalves(spread);
  std::array<std::vector<Facet>, 33> by_size;
  for (const Facet low : halves_) {
    if (!lows_[low].is_least) continue;
    for (const Facet high : halves_)
      if (const Facet x = low | high << half_size_; IsThin(x, spread))
        by_size[Size(x)].push_back(x);
  }
  for (const std::vector<Facet>& facets : by_size) {
    for (const Facet x : facets) {
      workers.CheckStop();
      if (Find(x).rank == kNotThin) AddClass(x);
    }
  }
}

void FacetTable::ListTurns() {
  for (const CubeSymmetry& symmetry : symmetries_) {
    if (symmetry.Image(half_mask_) != half_mask_) continue;
    Turn turn = {symmetry};
    for (int i = 0; i < 2; ++i)
      for (Facet byte = 0; byte < 256; ++byte)
        turn.of_byte[i][byte] = symmetry.Image(byte << 8 * i & half_mask_);
    turns_.push_back(turn);
  }
}

void FacetTable::ListHalves(int spread) {
  for (Facet x = 0; x <= half_mask_; ++x) {
    if (!IsThin(x, spread)) continue;
    halves_.push_back(x);
    // Turn 0 moves nothing. A smaller copy comes earlier, and so has its row.
    LowHalf& low = lows_[x];
    Facet least = x;
    for (std::size_t i = 0; i < turns_.size(); ++i)
      if (const Facet copy = turns_[i].symmetry.Image(x); copy < least)
        least = copy, low.turn = i;
    low.is_least = least == x;
    low.row = low.is_least ? entries_.size() : lows_[least].row;
    if (low.is_least) entries_.resize(entries_.size() + half_mask_ + 1);
  }
}

void FacetTable::AddClass(Facet member) {
  // Symmetry 0 moves nothing.
  int unmoved = 1;
  for (std::size_t i = 0; i < symmetries_.size(); ++i) {
    const Facet copy = symmetries_[i].Image(member);
    unmoved += i > 0 && copy == member;
    const LowHalf low = lows_[copy & half_mask_];
    if (!low.is_least) continue;
    Entry& entry = entries_[low.row + (copy >> half_size_)];
    entry.rank = classes_.size();
    entry.symmetry = i;
  }
  classes_.push_back({member, static_cast<int>(symmetries_.size() / unmoved)});
}

}  // namespace bix::auditor
