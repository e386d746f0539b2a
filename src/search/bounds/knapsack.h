// Dantzig's bound (1957). Items whose loads fit a limit gain no more than the
// best ones for their load would, if the last of those could be taken in part.
#ifndef BIX_SEARCH_BOUNDS_KNAPSACK_H_
#define BIX_SEARCH_BOUNDS_KNAPSACK_H_

#include <algorithm>
#include <span>

#include "model/link_graph.h"

namespace bix {

struct KnapsackItem {
  Value gain;
  Load load;
};

// Only the edges of one path are sure to add up within 64 bits.
inline Value GainOf(std::span<const KnapsackItem> items) {
  Value sum = 0;
  for (const KnapsackItem& item : items)
    sum = std::min(sum + item.gain, kUnbounded);
  return sum;
}

// It reorders the items, in linear time on average.
inline Value KnapsackBound(std::span<KnapsackItem> items, Cap cap,
                           Weight room) {
  __extension__ using Product = __int128;
  const auto better = [cap](const KnapsackItem& a, const KnapsackItem& b) {
    return Product{a.gain} * b.load[cap] > Product{b.gain} * a.load[cap];
  };
  // An item with no gain and no load would have no place in that order.
  items = items.first(
      std::ranges::partition(
          items, [](const KnapsackItem& item) { return item.gain > 0; })
          .begin() -
      items.begin());
  Value sum = 0;
  while (items.size() > 1) {
    const std::size_t half = items.size() / 2;
    std::ranges::nth_element(items, items.begin() + half, better);
    Weight load = 0;
    for (const KnapsackItem& item : items.first(half)) load += item.load[cap];
    if (load > room) {
      items = items.first(half);
      continue;
    }
    sum = std::min(sum + GainOf(items.first(half)), kUnbounded);
    room -= load;
    items = items.subspan(half);
  }
  if (items.empty()) return sum;
  const auto& [gain, load] = items[0];
  return sum + (load[cap] <= room
                    ? gain
                    : static_cast<Value>(Product{gain} * room / load[cap]));
}

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_KNAPSACK_H_
