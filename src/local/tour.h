#ifndef BIX_LOCAL_TOUR_H_
#define BIX_LOCAL_TOUR_H_

#include <span>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "local/prize_map.h"

namespace bix {

// A round of three or more stops, which may break the budget.
class Tour {
 public:
  Tour(const PrizeMap& map, std::vector<int> stops);

  const std::vector<int>& stops() const { return stops_; }
  int size() const { return static_cast<int>(stops_.size()); }
  Value prize() const { return prize_; }
  Weight cost() const { return cost_; }

  bool Has(int stop) const { return places_[stop] >= 0; }
  // `way` is 1 or -1. Any change may turn the tour round.
  int Next(int stop, int way) const {
    const int place = places_[stop] + way;
    return stops_[place < 0 ? size() - 1 : place == size() ? 0 : place];
  }

  // Makes a b ... c d into a c ... b d.
  void Flip(int a, int b, int c, int d);
  // `a` and `b` are neighbours.
  void Insert(int stop, int a, int b);
  void Remove(int stop);

  Effort TakeEffort() { return std::exchange(effort_, 0); }

 private:
  void Renumber(int first);

  const PrizeMap* map_;
  std::vector<int> stops_;
  // -1 for a stop that it lacks.
  std::vector<int> places_;
  Value prize_ = 0;
  Weight cost_ = 0;
  Effort effort_ = 0;
};

}  // namespace bix

#endif  // BIX_LOCAL_TOUR_H_
