#ifndef BIX_METHODS_CENSUS_CATALOGUE_H_
#define BIX_METHODS_CENSUS_CATALOGUE_H_

#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "methods/census/relabelling.h"

namespace bix::census {

// A facet, which stands for all of its copies.
struct FacetClass {
  Facet set;
  // The vertices with fewer than two neighbours in it, and with none.
  Facet open;
  Facet lone;
  // Its identities are numbered from the first to before the end.
  int first_identity;
  int end_identity;
  // That of each open vertex, counted from the first.
  std::array<std::uint8_t, kFacetVertices> identity;
  // How many leave it as it is.
  int symmetries;
};

// An open vertex of a facet, up to symmetry.
struct Identity {
  // The neighbours that it and its copies have outside the facet, in a coil.
  int lacking() const { return copies * (2 - neighbours); }
  // In the facet: the j of the argument.
  int neighbours;
  // How many of the facet's vertices are copies of it.
  int copies;
};

// Every facet that can occur, up to symmetry, and a quick way from a set to its
// class: turn the set until its low half is the least copy of that half, and
// index a table by that copy and the high half.
class Catalogue {
 public:
  // A set after that turn. Look-ups go in two steps, so that a caller can
  // overlap their cache misses.
  struct Turned {
    std::uint32_t slot;
    std::uint32_t turn;
  };
  // A set's class, and the symmetry from the turned set to the class's own.
  struct Entry {
    bool occurs() const { return facet_class != kNone; }

    static constexpr std::uint16_t kNone = 0xffff;
    std::uint16_t facet_class = kNone;
    std::uint16_t symmetry = 0;
  };

  // The facets are one dimension smaller than `subcube`.
  Catalogue(int subcube, int spread);

  int subcube() const { return subcube_; }
  int spread() const { return spread_; }
  int size() const { return static_cast<int>(classes_.size()); }
  const FacetClass& operator[](int c) const { return classes_[c]; }
  std::span<const Identity> identities() const { return identities_; }
  std::span<const Relabelling> symmetries() const { return symmetries_; }
  // A digest of how classes and identities are numbered.
  const std::string& numbering() const { return numbering_; }

  Turned Turn(Facet set) const {
    const Half low = halves_[set & low_half_];
    const Facet high = set >> half_vertices_;
    const auto& bytes = turned_bytes_[low.turn];
    const Half turned = halves_[bytes[0][high & 255] | bytes[1][high >> 8]];
    return {low.row * columns_ + turned.column, low.turn};
  }
  const Entry& EntryOf(Turned set) const { return entries_[set.slot]; }
  // What a vertex of the set is called in its class.
  int InClass(Turned set, Entry entry, int vertex) const {
    return symmetries_[entry.symmetry][turns_[set.turn][vertex]];
  }
  int IdentityOf(Turned set, int vertex) const {
    const Entry entry = EntryOf(set);
    const FacetClass& facet = classes_[entry.facet_class];
    return facet.first_identity + facet.identity[InClass(set, entry, vertex)];
  }

  // A score is a pattern's size plus a sum of terms: one for each facet,
  // numbered as its class, and one for each vertex of a facet that has a
  // neighbour across, numbered as its identity plus size().
  int terms() const { return size() + static_cast<int>(identities_.size()); }
  void ForEachTerm(Pattern pattern, auto visit) const {
    for (int direction = 0; direction < subcube_; ++direction) {
      const FacetPair pair = Split(pattern, direction, subcube_);
      for (const Turned facet : {Turn(pair.low), Turn(pair.high)}) {
        assert(EntryOf(facet).occurs());
        visit(EntryOf(facet).facet_class);
        ForEachVertex(pair.crossing(),
                      [&](int v) { visit(size() + IdentityOf(facet, v)); });
      }
    }
  }
  // Sets the terms of one class. `outward` is the m of the argument.
  template <class Number>
  void SetTerms(int c, int outward, const std::vector<Number>& multipliers,
                std::vector<Number>& terms) const {
    terms[c] = 0;
    for (int i = classes_[c].first_identity; i < classes_[c].end_identity;
         ++i) {
      terms[c] -= multipliers[i] * identities_[i].lacking();
      terms[size() + i] = multipliers[i] * outward;
    }
  }

 private:
  // A set in half of a facet. One that cannot occur is in row and column 0,
  // which have no entries.
  struct Half {
    std::uint16_t row = 0;
    std::uint16_t column = 0;
    // What takes it to its least copy.
    std::uint16_t turn = 0;
  };
  class Builder;

  int subcube_;
  int spread_;
  int half_vertices_ = 1 << (subcube_ - 2);
  Facet low_half_ = (Facet{1} << half_vertices_) - 1;
  std::vector<Relabelling> symmetries_ = AllRelabellings(subcube_ - 1);
  std::vector<Relabelling> turns_ = AllRelabellings(subcube_ - 2);
  // For each turn, the image of each value of a half's two bytes.
  std::vector<std::array<std::array<std::uint16_t, 256>, 2>> turned_bytes_;
  std::vector<Half> halves_;
  std::uint32_t columns_ = 1;
  std::vector<Entry> entries_;
  std::vector<FacetClass> classes_;
  std::vector<Identity> identities_;
  std::string numbering_;
};

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_CATALOGUE_H_
