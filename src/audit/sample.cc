#include "audit/sample.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bix::auditor {

Sampler::Sampler(const std::vector<FamilyLine>& lines,
                 std::optional<std::int64_t> size, Word seed)
    : size_(size), random_(seed) {
  double halves = 1, classes = 1;
  for (const FamilyLine& line : lines)
    halves += line.halves, classes += line.classes;
  for (const FamilyLine& line : lines)
    weights_.push_back(kEvenPart / classes +
                       (1 - kEvenPart) * line.halves / halves /
                           std::max<Word>(line.classes, 1));
}

// Each class waits for a random time, at the rate of its weight. The earliest
// are then a sample without replacement.
void Sampler::Offer(const Class& one) {
  if (!size_) return taken_.push_back(one);
  const double unit = std::ldexp((random_() >> 11) + 1, -53);
  earliest_.emplace_back(-std::log(unit) / weights_[one.line], one);
  std::ranges::push_heap(earliest_);
  if (std::ssize(earliest_) <= *size_) return;
  std::ranges::pop_heap(earliest_);
  earliest_.pop_back();
}

std::vector<Class> Sampler::Take() {
  for (const auto& [time, one] : earliest_) taken_.push_back(one);
  std::ranges::sort(taken_);
  return std::move(taken_);
}

}  // namespace bix::auditor
