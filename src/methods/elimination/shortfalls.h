#ifndef BIX_METHODS_ELIMINATION_SHORTFALLS_H_
#define BIX_METHODS_ELIMINATION_SHORTFALLS_H_

#include <cstdint>
#include <limits>
#include <memory>
#include <variant>

#include "model/instance.h"
#include "portfolio/saving.h"

namespace bix::elimination {

template <class Shortfall>
inline constexpr Shortfall kHopeless = std::numeric_limits<Shortfall>::max();

// For each shape, by how many units its best completion falls short of a
// ceiling, at least. Rounding that down, or cutting it off, only weakens the
// bound. Copies share one array.
class Shortfalls {
 public:
  // These arrays decide the widest sweep that fits, so a count of edges gets
  // only a byte.
  static int BytesEach(const Instance& instance) {
    return instance.weighted() ? sizeof(OfWeight) : sizeof(OfLength);
  }

  Shortfalls() = default;
  // Unfilled: the threads that fill it are the first to touch its pages.
  Shortfalls(const Instance& instance, std::int64_t count);
  // From what Save() returned.
  Shortfalls(const Instance& instance, std::int64_t count, const State& saved);

  template <class Shortfall>
  Shortfall* data() const {
    return std::get<Array<Shortfall>>(array_).get();
  }
  // Calls `use` with the first of them, whichever type it has.
  template <class Use>
  auto Visit(Use use) const {
    return std::visit([&](const auto& array) { return use(array.get()); },
                      array_);
  }

  bool empty() const {
    return Visit([](const auto* first) { return first == nullptr; });
  }
  int operator[](std::int64_t shape) const {
    return Visit([&](const auto* first) -> int { return first[shape]; });
  }
  // These two take only the first `count`.
  int Least(std::int64_t count) const;
  State Save(std::int64_t count) const;

 private:
  using OfLength = std::uint8_t;
  using OfWeight = std::int16_t;
  template <class Shortfall>
  // NOLINTNEXTLINE(*-avoid-c-arrays): a vector would have one thread fill it
  using Array = std::shared_ptr<Shortfall[]>;

  std::variant<Array<OfLength>, Array<OfWeight>> array_;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_SHORTFALLS_H_
