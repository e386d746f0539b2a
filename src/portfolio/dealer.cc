#include "portfolio/dealer.h"

#include "base/contention.h"

namespace bix {

Dealer::Dealer(int count, int lanes) : hands_(lanes) {
  const auto cut = [&](std::int64_t lane) {
    return static_cast<int>(count * lane / lanes);
  };
  for (int lane = 0; lane < lanes; ++lane)
    hands_[lane].range = {cut(lane), cut(lane + 1)};
}

// A range loses its first number only when that is dealt. So no range comes
// back, and an exchange that succeeds has seen the latest.
std::optional<int> Dealer::Next(int lane) {
  std::atomic<Range>& own = hands_[lane].range;
  for (Range range = own; range.first < range.end;) {
    if (own.compare_exchange_weak(range, {range.first + 1, range.end}))
      return range.first;
  }
  for (std::size_t i = 1; i < hands_.size(); ++i) {
    std::atomic<Range>& other = hands_[(lane + i) % hands_.size()].range;
    for (Range range = other; range.first < range.end;) {
      const int middle = range.first + (range.end - range.first) / 2;
      CountSharedWrites();
      if (!other.compare_exchange_weak(range, {range.first, middle})) continue;
      own = {middle + 1, range.end};
      return middle;
    }
  }
  return std::nullopt;
}

int Dealer::left() const {
  int count = 0;
  for (const Hand& hand : hands_) {
    const Range range = hand.range;
    count += range.end - range.first;
  }
  return count;
}

}  // namespace bix
