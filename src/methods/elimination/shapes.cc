#include "methods/elimination/shapes.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace bix::elimination {

Shapes::Shapes(const Instance& instance) : induced_(instance.induced()) {
  radices_.fill(1);
  radices_[kEnds] += instance.cyclic() ? 0 : instance.free_ends();
}

void Shapes::Settle(const Buckets& buckets, int place) {
  for (const auto& [vertex, slot] : buckets.LaterThan(place))
    radices_[slot] = Inner(induced_) + (radices_[slot] > 1 ? 1 : 0);
  radices_[buckets.order()[place].slot] = 1;
}

std::int64_t Shapes::stride(int digit) const {
  std::int64_t product = 1;
  for (int lower = 0; lower < digit; ++lower) product *= radices_[lower];
  return product;
}

std::int64_t Shapes::NumberOf(const Frontier& frontier) const {
  std::int64_t number = std::min(frontier.ends(), radices_[kEnds] - 1);
  for (int slot = Frontier::kSlots - 1; slot >= 0; --slot) {
    const int digit = frontier.Open(slot)     ? kOpen
                      : frontier.Used(slot)   ? Inner(induced_)
                      : frontier.Closed(slot) ? kBarred
                                              : kUntouched;
    assert(digit < radices_[slot]);
    number = number * radices_[slot] + digit;
  }
  return number;
}

std::vector<Frontier> Shapes::Within(unsigned slots) const {
  std::vector<Frontier> all(radices_[kEnds]);
  for (int ends = 0; ends < std::ssize(all); ++ends) all[ends].AddEnds(ends);
  for (; slots != 0; slots &= slots - 1) {
    const int slot = std::countr_zero(slots);
    const std::size_t untouched = all.size();
    for (int digit = kOpen; digit < radices_[slot]; ++digit) {
      for (std::size_t i = 0; i < untouched; ++i) {
        Frontier frontier = all[i];
        if (digit == kOpen) {
          frontier.Link(slot, Frontier::kEnd);
        } else {
          digit == Inner(induced_) ? frontier.PassThrough(slot)
                                   : frontier.Bar(slot);
        }
        all.push_back(frontier);
      }
    }
  }
  return all;
}

}  // namespace bix::elimination
