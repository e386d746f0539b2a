#include "local/tour.h"

#include <cassert>

namespace bix {

Tour::Tour(const PrizeMap& map, std::vector<int> stops)
    : map_(&map), stops_(std::move(stops)), places_(map.size(), -1) {
  assert(size() >= 3);
  Renumber(0);
  for (const int stop : stops_) {
    prize_ += map.prize(stop);
    cost_ += map.cost(stop, Next(stop, 1));
  }
}

// It reverses the shorter of the two stretches.
void Tour::Flip(int a, int b, int c, int d) {
  if (Next(a, 1) != b) return Flip(d, c, b, a);
  assert(Next(c, 1) == d);
  cost_ +=
      map_->cost(a, c) + map_->cost(b, d) - map_->cost(a, b) - map_->cost(c, d);
  const int count = size();
  int first = places_[b];
  int last = places_[c];
  int length = (last - first + count) % count + 1;
  if (2 * length > count) {
    first = places_[d];
    last = places_[a];
    length = count - length;
  }
  effort_ += 15 + length;
  for (; length > 1; length -= 2) {
    std::swap(stops_[first], stops_[last]);
    places_[stops_[first]] = first;
    places_[stops_[last]] = last;
    first = first + 1 == count ? 0 : first + 1;
    last = last == 0 ? count - 1 : last - 1;
  }
}

void Tour::Insert(int stop, int a, int b) {
  assert(!Has(stop) && (Next(a, 1) == b || Next(b, 1) == a));
  prize_ += map_->prize(stop);
  cost_ += map_->cost(a, stop) + map_->cost(stop, b) - map_->cost(a, b);
  const int place = places_[Next(a, 1) == b ? a : b] + 1;
  stops_.insert(stops_.begin() + place, stop);
  Renumber(place);
}

void Tour::Remove(int stop) {
  assert(size() > 3 && !map_->IsRequired(stop));
  const int a = Next(stop, -1);
  const int b = Next(stop, 1);
  prize_ -= map_->prize(stop);
  cost_ += map_->cost(a, b) - map_->cost(a, stop) - map_->cost(stop, b);
  const int place = std::exchange(places_[stop], -1);
  stops_.erase(stops_.begin() + place);
  Renumber(place);
}

void Tour::Renumber(int first) {
  const int count = size();
  for (int place = first; place < count; ++place)
    places_[stops_[place]] = place;
  effort_ += 25 + (count - first) / 2;
}

}  // namespace bix
