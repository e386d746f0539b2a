#ifndef BIX_METHODS_SUBCUBES_QUARTERS_H_
#define BIX_METHODS_SUBCUBES_QUARTERS_H_

#include <array>

#include "base/effort.h"
#include "methods/subcubes/demand.h"
#include "methods/subcubes/pairing.h"

namespace bix::subcubes {

// Lists the two halves of a facet that is to lie across from a base. They are
// quarters of the whole. A quarter with the base beside it is a facet too, and
// so no larger than the base. The ends that it is sure to leave are its lone
// vertices, and the ends of the base that it does not meet.
class Quarters {
 public:
  // The pairing is borrowed, and must be done.
  Effort List(Bits base, int dimension, const Demand& demand, Pairing& pairing);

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

  template <class Visit>
  void ForEachTesseract(const Layer& base, int dimension, int least_size,
                        int most_size, Visit visit);
  void ListTesseracts(Side& side);
  void ListPairsOfTesseracts(Side& side, int size, int most_ends);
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
