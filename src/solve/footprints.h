#ifndef BIX_SOLVE_FOOTPRINTS_H_
#define BIX_SOLVE_FOOTPRINTS_H_

#include <vector>

#include "solve/methods.h"

namespace bix {

// Keeps the methods' footprints within the memory, by limiting their threads. A
// method keeps the arrays of as many threads as it has ever had at once.
class Footprints {
 public:
  Footprints(const Methods& methods, MemoryBudget& memory);

  // The most threads that it can have now. The first method always has one.
  int MostThreads(int method) const;
  void Use(int method, int threads);

 private:
  std::vector<Footprint> footprints_;
  std::vector<int> threads_;
  Holding holding_;
};

}  // namespace bix

#endif  // BIX_SOLVE_FOOTPRINTS_H_
