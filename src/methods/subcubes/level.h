#ifndef BIX_METHODS_SUBCUBES_LEVEL_H_
#define BIX_METHODS_SUBCUBES_LEVEL_H_

#include <bit>
#include <bitset>
#include <optional>
#include <span>

#include "absl/container/inlined_vector.h"
#include "methods/subcubes/demand.h"
#include "model/cube_bits.h"
#include "model/instance.h"

namespace bix::subcubes {

// What is known of every answer of exactly one length, in a whole cube. Cut the
// cube across a dimension that the answer crosses seldom, but at least once.
// One of the halves then has many vertices in few pieces. docs/subcubes.md has
// the argument.
class Level {
 public:
  Level(const Instance& instance, int length);

  int length() const { return length_; }
  int dimension() const { return dimension_; }
  bool cyclic() const { return cyclic_; }
  // Between the ends, if both are fixed.
  std::optional<int> distance() const { return distance_; }

  // Which halves must be closed. It is empty if there can be no answer.
  bool empty() const { return crossings_.none(); }
  const Demand& halves() const { return halves_; }
  // Of those, all that need be listed, in sets that share none.
  std::span<const Demand> passes() const { return passes_; }

  // What the best facet of such a half is like.
  int least_facet_size() const { return (halves_.least_size + 1) / 2; }
  bool CanBeBestFacet(Bits facet) const;

  // Visits each set of the half's ends that could be the ones that cross.
  // `touching` is the half's.
  template <class Visit>
  void ForEachCrossings(Bits half, const Touching& touching, Visit visit) const;

 private:
  // Each end of a half crosses at most once.
  static constexpr int kMostCrossings = 1 << kMostBitsDimension;

  bool CanBeFewest(int crossings) const;
  bool ShortPiecesCountAsEnds() const;
  static Bits AtDistances(Vertex v, unsigned distances);
  // Of a half in which `stops` of the answer's ends lie. If the halves are
  // equal, the one with no end is taken, since it has a piece fewer.
  int LeastSize(int stops) const {
    return stops == 2 ? vertices_ / 2 + 1 : (vertices_ + 1) / 2;
  }
  bool MustStartElsewhere(Bits half, Vertex start, int crossings) const;

  int length_;
  int dimension_;
  bool cyclic_;
  int vertices_;
  std::optional<int> distance_;
  // The fewest dimensions that so long an answer can use.
  int fewest_dimensions_ = 1;
  // The numbers of times that the cut may be crossed.
  std::bitset<kMostCrossings + 1> crossings_;
  // A bit for each distance that a snake's ends may be apart.
  unsigned distances_ = 0;
  Demand halves_;
  absl::InlinedVector<Demand, 2> passes_;
};

template <class Visit>
void Level::ForEachCrossings(Bits half, const Touching& touching,
                             Visit visit) const {
  const Bits ends = half & ~touching.two;
  const Bits lone = half & ~touching.one;
  const int slots = Count(ends) + Count(lone);
  const auto allowed = [&](int stops) {
    return Count(half) >= LeastSize(stops) && slots >= stops &&
           crossings_[slots - stops];
  };
  // A lone vertex both stops and crosses.
  const auto add = [&](Bits stops) {
    if ((lone & ~stops) == 0) visit((ends & ~stops) | lone);
  };
  if (allowed(0)) add(0);
  if (cyclic_) return;
  const bool one = allowed(1);
  const unsigned distances = allowed(2) ? distances_ : 0;
  if (!one && distances == 0) return;
  // The snake must stop in any short piece, which saves trying other ends.
  const Bits pairs = ends & Touching(ends).one;
  const Bits in_short = lone != 0 ? lone & -lone : pairs & -pairs;
  Bits starts =
      in_short != 0 ? in_short | (ends & Touching(in_short).one) : ends;
  for (Bits others = ends; starts != 0; starts &= starts - 1) {
    const Vertex start = First(starts);
    others &= ~Only(start);
    if (one && !MustStartElsewhere(half, start, slots - 1)) add(Only(start));
    for (Bits rest = others & AtDistances(start, distances); rest != 0;
         rest &= rest - 1)
      add(Only(start) | (rest & -rest));
  }
}

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEVEL_H_
