#ifndef BIX_METHODS_SUBCUBES_QUARTERS_H_
#define BIX_METHODS_SUBCUBES_QUARTERS_H_

#include <array>

#include "base/job.h"
#include "methods/subcubes/demand.h"
#include "methods/subcubes/pairing.h"

namespace bix::subcubes {

// A set that extends a base lies in two facets: the base's, and the opposite
// one. This lists the candidates for each half of the opposite facet, a quarter
// of the whole cube, with the ends that each is sure to leave:
//
//   - each end of the base that it lies across from, and does not meet;
//   - one for each of its lone vertices, and for each of the base's, since the
//     other quarter can give a vertex only one neighbour.
//
// An open vertex adds one more end if the other quarter does not meet it. So
// two quarters whose sure ends exceed the demand need never be paired.
//
// For example, take the base 0-1-3 in a square. Vertex v + 4 is across from v.
//
//   2   3    6   7     quarter   sure ends  open
//       |              {}        1, at 0
//   0 - 1    4   5     {4}       0          4       5 is barred, as 1 is full
//                      {7}       0          7
//                      {6}       2, at 3, 6 6
//
// Pairing {4} with {7} leaves both open vertices unmet, so the path 4-0-1-3-7
// has 0 + 0 + 2 ends. Pairing {4} with {6} gives 3-1-0-4-6, with 0 + 2 + 0.
//
// A quarter with the part of the base beside it is a facet too, and so no
// larger than the base. A quarter of more than 16 places is a pair of
// tesseracts.
class Quarters {
 public:
  // The pairing is borrowed until the job ends, and must be done.
  Job List(Bits base, int dimension, Demand demand, Pairing& pairing);
  std::int64_t bytes() const;

  const LayerList& operator[](int side) const { return sides_[side].list; }

 private:
  static constexpr int kMostSize = 32;

  struct Side {
    // The part of the base that lies across from it.
    Layer base;
    int least_size;
    int most_size;
    LayerList list;
    // For each size, the fewest ends of any listed that is no smaller.
    std::array<int, kMostSize + 2> fewest_ends;
    // If it is too large for one tesseract.
    std::array<LayerList, 2> tesseracts;
  };

  void StartSide(Bits base, int dimension, int s);
  void ListSingleTesseracts(Side& side, int dimension);
  Job ListLargestFirst(int needed);
  template <class Visit>
  void ForEachTesseract(const Layer& base, int dimension, int least_size,
                        int most_size, Visit visit);
  void ListTesseracts(Side& side);
  void PairTesseracts(const Side& side, int size, int most_ends);
  Effort KeepSomePairs(Side& side, int most_ends);
  void Keep(Side& side, int size, int most_ends, const Layer& layer) const;

  Demand demand_;
  // Where ends are not counted, every list has only sizes for keys.
  int most_ends_ = 0;
  Pairing* pairing_ = nullptr;
  Effort effort_ = 0;
  std::array<Side, 2> sides_;
  LayerList base_alone_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_QUARTERS_H_
