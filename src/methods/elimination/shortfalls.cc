#include "methods/elimination/shortfalls.h"

#include <algorithm>
#include <span>

#include "portfolio/state.h"

namespace bix::elimination {

Shortfalls::Shortfalls(const Instance& instance, std::int64_t count) {
  if (instance.weighted()) {
    array_ = Array<OfWeight>(new OfWeight[count]);
  } else {
    array_ = Array<OfLength>(new OfLength[count]);
  }
}

Shortfalls::Shortfalls(const Instance& instance, std::int64_t count,
                       const State& saved)
    : Shortfalls(instance, count) {
  Visit([&]<class Shortfall>(Shortfall* first) {
    const auto read = Unpack<Shortfall>(saved);
    CheckFits(std::ssize(read) == count);
    std::ranges::copy(read, first);
  });
}

int Shortfalls::Least(std::int64_t count) const {
  return Visit([&](const auto* first) -> int {
    return std::ranges::min(std::span(first, count));
  });
}

State Shortfalls::Save(std::int64_t count) const {
  return Visit(
      [&](const auto* first) { return Pack(std::span(first, count)); });
}

}  // namespace bix::elimination
