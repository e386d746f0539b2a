#include "methods/census/catalogue.h"

#include <algorithm>
#include <numeric>

#include "absl/container/flat_hash_map.h"
#include "base/digest.h"

namespace bix::census {

class Catalogue::Builder {
 public:
  explicit Builder(Catalogue& catalogue) : to_(catalogue) {}

  void Build() {
    TabulateTurns();
    ListHalves();
    absl::flat_hash_map<Facet, Relabelling> by_side;
    for (const Relabelling& map : to_.symmetries_) {
      numbers_.emplace(map, numbers_.size());
      if (by_side.emplace(Image(Inverse(map), to_.low_half_), map).second)
        sides_to_low_.push_back(map);
    }
    to_.entries_.resize(rows_.size() * to_.columns_);
    for (std::size_t row = 1; row < rows_.size(); ++row) {
      for (const Facet high : halves_) {
        const Facet set = rows_[row].least | high << to_.half_vertices_;
        if (!to_.entries_[SlotOf(set)].occurs() && CanOccur(set, to_.spread_))
          AddClass(set);
      }
    }
  }

 private:
  struct Row {
    Facet least = 0;
    // The turns that leave it as it is.
    std::vector<Relabelling> stabiliser = {};
  };

  void TabulateTurns() {
    for (const Relabelling& turn : to_.turns_) {
      auto& bytes = to_.turned_bytes_.emplace_back();
      for (Facet byte = 0; byte < 256; ++byte) {
        bytes[0][byte] = Image(turn, byte);
        bytes[1][byte] = Image(turn, byte << 8);
      }
    }
  }

  void ListHalves() {
    to_.halves_.resize(to_.low_half_ + 1);
    for (Facet half = 0; half <= to_.low_half_; ++half) {
      if (!CanOccur(half, to_.spread_)) continue;
      halves_.push_back(half);
      to_.halves_[half].column = to_.columns_++;
      if (to_.halves_[half].row != 0) continue;
      Row& row = rows_.emplace_back(Row{half});
      // Backwards, so that a least copy gets the turn that changes nothing.
      for (auto t = std::ssize(to_.turns_) - 1; t >= 0; --t) {
        const Facet copy = Image(Inverse(to_.turns_[t]), half);
        to_.halves_[copy].row = rows_.size() - 1;
        to_.halves_[copy].turn = t;
        if (copy == half) row.stabiliser.push_back(to_.turns_[t]);
      }
    }
  }

  // Of a set whose low half is a least copy.
  std::uint32_t SlotOf(Facet set) const {
    assert(to_.Turn(set).turn == 0);
    return to_.Turn(set).slot;
  }

  // Visits each symmetry that gives the set a low half that is a least copy.
  void ForEachWayToTable(Facet set, auto visit) const {
    for (const Relabelling& side_to_low : sides_to_low_) {
      const Half low = to_.halves_[Image(side_to_low, set) & to_.low_half_];
      const Relabelling to_least = Then(side_to_low, to_.turns_[low.turn]);
      for (const Relabelling& turn : rows_[low.row].stabiliser)
        visit(Then(to_least, turn));
    }
  }

  void AddClass(Facet set) {
    int symmetries = 0;
    Relabelling least_copy = to_.symmetries_[0];
    ForEachWayToTable(set, [&](const Relabelling& map) {
      const Facet copy = Image(map, set);
      Entry& entry = to_.entries_[SlotOf(copy)];
      if (!entry.occurs())
        entry = {static_cast<std::uint16_t>(to_.size()),
                 numbers_.at(Inverse(map))};
      if (copy != set) return;
      ++symmetries;
      ForEachVertex(
          set, [&](int v) { least_copy[v] = std::min(least_copy[v], map[v]); });
    });
    const Touching touching(set);
    const auto first = static_cast<int>(to_.identities_.size());
    FacetClass facet = {set,
                        static_cast<Facet>(set & ~touching.two),
                        static_cast<Facet>(set & ~touching.one),
                        first,
                        first,
                        {},
                        symmetries};
    ForEachVertex(facet.open, [&](int v) {
      if (least_copy[v] == v) {
        facet.identity[v] = facet.end_identity++ - first;
        to_.identities_.push_back({(facet.lone >> v & 1) != 0 ? 0 : 1, 0});
      }
      facet.identity[v] = facet.identity[least_copy[v]];
      ++to_.identities_[first + facet.identity[v]].copies;
    });
    to_.classes_.push_back(facet);
  }

  Catalogue& to_;
  std::vector<Facet> halves_;
  std::vector<Row> rows_ = {{}};
  // For each half of the facet, one symmetry that makes it the low one.
  std::vector<Relabelling> sides_to_low_;
  absl::flat_hash_map<Relabelling, std::uint16_t> numbers_;
};

Catalogue::Catalogue(int subcube, int spread)
    : subcube_(subcube), spread_(spread) {
  assert(2 <= subcube && subcube <= kMostSubcube);
  Builder(*this).Build();
  Digest digest;
  for (const FacetClass& facet : classes_) {
    digest.Add(facet.set);
    ForEachVertex(facet.open, [&](int v) {
      digest.Add(facet.first_identity + facet.identity[v]);
    });
  }
  numbering_ = digest.Finish();
}

}  // namespace bix::census
