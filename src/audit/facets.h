// The facets of docs/census.md, in classes of copies.
#ifndef BIX_AUDIT_FACETS_H_
#define BIX_AUDIT_FACETS_H_

#include <array>
#include <cstdint>
#include <vector>

#include "audit/sets.h"
#include "audit/workers.h"

namespace bix::auditor {

// A set in a cube of up to 5 dimensions.
using Facet = std::uint32_t;

// Step 1 but for its rule on cycles: no vertex has three neighbours, and any
// two that differ in t < spread bits are joined by a path of t edges.
bool IsThin(Word x, int spread);
// All of step 1.
inline bool IsAllowed(Word x, int spread) {
  return IsSetOfPaths(x) && IsThin(x, spread);
}

struct CubeSymmetry {
  Facet Image(Facet x) const {
    Facet image = 0;
    for (; x; x &= x - 1) image |= Facet{1} << to[std::countr_zero(x)];
    return image;
  }
  // Where each vertex goes, and where each comes from.
  std::array<std::uint8_t, 32> to = {}, from = {};
};

// Every thin set of the n-cube. Classes are ranked by ascending size.
class FacetTable {
 public:
  static constexpr int kNotThin = 0xffff;
  struct Class {
    Facet member;
    int copies;
  };
  // A facet's class, and a symmetry that takes it to that class's member.
  struct Place {
    int InMember(int vertex) const { return second->from[first->to[vertex]]; }
    int rank;
    const CubeSymmetry *first, *second;
  };

  FacetTable(int n, int spread, const Workers& workers);

  // An entry for every set would take 16 GiB. So this turns the facet until its
  // low half is its own least copy, and looks up the high half in that one's
  // row. Both halves must be thin.
  Place Find(Facet x) const {
    const LowHalf low = lows_[x & half_mask_];
    const Turn& turn = turns_[low.turn];
    const Facet high = x >> half_size_;
    const Entry entry = entries_[low.row + (turn.of_byte[0][high & 255] |
                                            turn.of_byte[1][high >> 8])];
    return {entry.rank, &turn.symmetry, &symmetries_[entry.symmetry]};
  }

  int dimension() const { return n_; }
  const std::vector<CubeSymmetry>& symmetries() const { return symmetries_; }
  const std::vector<Class>& classes() const { return classes_; }
  // Every thin set of the (n - 1)-cube.
  const std::vector<Facet>& halves() const { return halves_; }

 private:
  // A symmetry that keeps the halves in place, with its images of their bytes.
  struct Turn {
    CubeSymmetry symmetry;
    std::array<std::array<std::uint16_t, 256>, 2> of_byte = {};
  };
  struct LowHalf {
    // Where the row of its least copy begins, and which turn gives that copy.
    std::uint32_t row = 0;
    std::uint16_t turn = 0;
    bool is_least = false;
  };
  struct Entry {
    // The symmetry takes the class's member to this set.
    std::uint16_t rank = kNotThin, symmetry = 0;
  };

  void ListTurns();
  void ListHalves(int spread);
  void AddClass(Facet member);

  int n_, half_size_ = 1 << (n_ - 1);
  Facet half_mask_ = (1 << half_size_) - 1;
  std::vector<CubeSymmetry> symmetries_;
  std::vector<Turn> turns_;
  std::vector<Facet> halves_;
  std::vector<LowHalf> lows_;
  std::vector<Entry> entries_;
  std::vector<Class> classes_;
};

}  // namespace bix::auditor

#endif  // BIX_AUDIT_FACETS_H_
