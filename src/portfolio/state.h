// What methods need in order to save and load themselves.
#ifndef BIX_PORTFOLIO_STATE_H_
#define BIX_PORTFOLIO_STATE_H_

#include <algorithm>
#include <bit>
#include <nlohmann/json.hpp>
#include <ranges>
#include <type_traits>
#include <vector>

#include "bix/error.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"

namespace bix {

// Checkpoints move between machines.
static_assert(std::endian::native == std::endian::little);

// Refuses a part that passed its checksum, and still makes no sense.
inline void CheckFits(bool fits) {
  if (!fits)
    throw InputError("is damaged: its open work does not fit the graph");
}

// From `first` to before `end`.
inline bool Within(std::int64_t value, std::int64_t first, std::int64_t end) {
  return first <= value && value < end;
}

// Plain data with no padding, whose layout is then part of the format.
template <class Item>
concept Packable = std::has_unique_object_representations_v<Item>;

template <std::ranges::contiguous_range Items>
requires Packable<std::ranges::range_value_t<Items>> State
Pack(const Items& items) {
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(items.data());
  return State::binary(
      std::vector(bytes, bytes + items.size() * sizeof(*items.data())));
}

template <Packable Item>
std::vector<Item> Unpack(const State& state) {
  const State::binary_t& bytes = state.get_binary();
  CheckFits(bytes.size() % sizeof(Item) == 0);
  std::vector<Item> items(bytes.size() / sizeof(Item));
  std::ranges::copy(bytes, reinterpret_cast<std::uint8_t*>(items.data()));
  return items;
}

// Throws InputError, naming the keys of `expected` that `found` differs in.
void CheckSame(const State& expected, const State& found,
               const char* otherwise);

}  // namespace bix

#endif  // BIX_PORTFOLIO_STATE_H_
