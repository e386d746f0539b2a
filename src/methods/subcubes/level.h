#ifndef BIX_METHODS_SUBCUBES_LEVEL_H_
#define BIX_METHODS_SUBCUBES_LEVEL_H_

#include <optional>
#include <vector>

#include "methods/subcubes/bits.h"
#include "methods/subcubes/demand.h"
#include "model/instance.h"

namespace bix::subcubes {

// What is known of every answer of exactly one length, in a whole cube. Cut the
// cube across the dimension that the answer crosses least, but at least once.
// One of the halves then has many vertices in few pieces. docs/search.md has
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
  bool empty() const { return crossings_.empty(); }
  const Demand& halves() const { return halves_; }

  // What the best facet of such a half is like.
  int least_facet_size() const { return (halves_.least_size + 1) / 2; }
  bool CanBeBestFacet(Bits facet) const;

  // Appends each set of the half's ends that could be the ones that cross.
  void ListCrossings(Bits half, std::vector<Bits>& crossings) const;

 private:
  bool CanBeFewest(int crossings, int dimensions) const;
  int LeastSize(int stops) const;
  bool MustStartElsewhere(Bits half, Vertex start, int crossings) const;

  int length_;
  int dimension_;
  bool cyclic_;
  int vertices_;
  std::optional<int> distance_;
  // The fewest dimensions that so long an answer can use.
  int fewest_dimensions_ = 1;
  // How often the cut may be crossed, in ascending order.
  std::vector<int> crossings_;
  Demand halves_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEVEL_H_
