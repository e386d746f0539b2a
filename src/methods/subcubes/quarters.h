#ifndef BIX_METHODS_SUBCUBES_QUARTERS_H_
#define BIX_METHODS_SUBCUBES_QUARTERS_H_

#include <array>

#include "base/job.h"
#include "methods/subcubes/demand.h"
#include "methods/subcubes/pairing.h"
#include "methods/subcubes/symmetries.h"

namespace bix::subcubes {

// A set that extends a base lies in two facets: the base's, and the opposite
// one. This lists the candidates for each half of the opposite facet, a quarter
// of the whole cube, with the ends that each would leave if the other were
// empty: its own, and those of the part of the base that it lies across from.
//
// Two quarters that meet at a vertex each lose an end there. So the ends of the
// whole are the sum of theirs, less twice the meetings, and two quarters with
// too few open vertices for that need never be paired.
//
// For example, take the base 0-1-3 in a square. Vertex v + 4 is across from v.
//
//   2   3    6   7     quarter   ends       open
//       |              {}        1, at 0
//   0 - 1    4   5     {4}       1, at 4            5 is barred, as 1 is full,
//                      {7}       1, at 7    7       and so 4 is not open
//                      {6}       3: 3, 6, 6
//
// A quarter with the part of the base beside it is a facet too, and so no
// larger than the base. A quarter is a pair of tesseracts, of which the second
// is empty if it has only 16 places or fewer.
class Quarters {
 public:
  // The pairing is borrowed until the job ends, and must be done. So is
  // any stabiliser: a low quarter that is a whole lead must be least.
  Job List(Bits base, int dimension, Demand demand, Pattern pattern,
           Pairing& pairing, const Stabiliser* stabiliser = nullptr);
  std::int64_t bytes() const;

  const LayerList& operator[](int side) const { return sides_[side].list; }

 private:
  static constexpr int kMostSize = Layer::kPlaces;
  // For each number of open vertices, the most ends.
  using Room = std::array<int, kMostSize + 1>;

  struct Side {
    // The part of the base that lies across from it.
    Layer base;
    // Places that it may not hold, and that it must.
    std::uint32_t barred;
    std::uint32_t required;
    // Of the quarters with this size or more, all are listed.
    int listed_size;
    LayerList list;
    std::array<LayerList, 2> tesseracts;
  };

  void StartSide(Bits base, int dimension, Pattern pattern, int s);
  void ListTesseracts(int s, int half, int dimension);
  Room RoomFor(int s, int size) const;
  QuarterRules RulesFor(int s, int size, const Room& room) const;
  Job ListOfSize(int s, int size);
  void Join(int s, Stretch low, Stretch high, const QuarterRules& rules);

  Demand demand_;
  int base_size_ = 0;
  Pairing* pairing_ = nullptr;
  const Stabiliser* stabiliser_ = nullptr;
  Effort effort_ = 0;
  std::array<Side, 2> sides_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_QUARTERS_H_
