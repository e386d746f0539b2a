#include "model/cube_walks.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace bix {
namespace {

using Order = std::array<int, kMaxDimension>;

template <class Key>
Order Sorted(Key key) {
  Order order = {};
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, key);
  return order;
}

// Takes each dimension of `old_order` to that of `new_order`, and starts at
// `from`.
std::vector<Vertex> Moved(std::vector<Vertex> walk, const Order& old_order,
                          const Order& new_order, Vertex from) {
  const Vertex origin = walk.front();
  for (Vertex& v : walk) {
    const Vertex offset = std::exchange(v, from) ^ origin;
    for (int i = 0; i < kMaxDimension; ++i)
      v ^= (offset >> old_order[i] & 1) << new_order[i];
  }
  return walk;
}

// The dimensions in the order in which the walk first takes them.
Order ByFirstUse(const std::vector<Vertex>& walk) {
  Order first = {};
  first.fill(static_cast<int>(walk.size()));
  for (auto i = static_cast<int>(walk.size()) - 1; i > 0; --i)
    first[std::countr_zero<unsigned>(walk[i - 1] ^ walk[i])] = i;
  return Sorted([&](int i) { return first[i]; });
}

// Whether the walk, from there and round its end, is a copy of the prefix.
bool HasShapeAt(const std::vector<Vertex>& prefix,
                const std::vector<Vertex>& walk, std::size_t first) {
  std::array<Vertex, kMaxDimension> images = {};
  Vertex taken = 0;
  for (std::size_t i = 1; i < prefix.size(); ++i) {
    const Vertex step =
        walk[(first + i - 1) % walk.size()] ^ walk[(first + i) % walk.size()];
    Vertex& image =
        images[std::countr_zero<unsigned>(prefix[i - 1] ^ prefix[i])];
    if (image == 0 ? (taken & step) != 0 : image != step) return false;
    taken |= image = step;
  }
  return true;
}

}  // namespace

std::vector<Vertex> BeginningWith(const std::vector<Vertex>& prefix,
                                  std::vector<Vertex> walk, bool cyclic) {
  if (walk.size() < prefix.size()) return {};
  std::array ways = {walk, std::move(walk)};
  std::ranges::reverse(ways[1]);
  const std::size_t size = ways[0].size();
  for (std::size_t first = 0; first + (cyclic ? 1 : prefix.size()) <= size;
       ++first) {
    for (std::vector<Vertex>& way : ways) {
      if (!HasShapeAt(prefix, way, first)) continue;
      std::ranges::rotate(way, way.begin() + first);
      way.resize(cyclic ? size : size - first);
      const Order own = ByFirstUse(way);
      return Moved(std::move(way), own, ByFirstUse(prefix), prefix[0]);
    }
  }
  return {};
}

std::vector<Vertex> InOrderOfUse(std::vector<Vertex> walk) {
  std::array<Vertex, kMaxDimension> new_bit = {};
  int used = 0;
  Vertex previous = std::exchange(walk[0], 0);
  for (std::size_t i = 1; i < walk.size(); ++i) {
    Vertex& bit = new_bit[std::countr_zero<unsigned>(previous ^ walk[i])];
    if (bit == 0) bit = 1 << used++;
    previous = std::exchange(walk[i], walk[i - 1] ^ bit);
  }
  return walk;
}

std::vector<Vertex> BusiestDimensionsFirst(std::vector<Vertex> walk) {
  Order crossings = {};
  for (std::size_t i = 1; i < walk.size(); ++i)
    ++crossings[std::countr_zero<unsigned>(walk[i - 1] ^ walk[i])];
  return Moved(std::move(walk), Sorted([&](int i) { return -crossings[i]; }),
               Sorted([](int i) { return i; }), 0);
}

std::vector<Vertex> WithEnds(std::vector<Vertex> walk, Vertex from, Vertex to) {
  const auto differing_first = [](Vertex difference) {
    return Sorted([=](int i) { return ~difference >> i & 1; });
  };
  const Order own = differing_first(walk.front() ^ walk.back());
  return Moved(std::move(walk), own, differing_first(from ^ to), from);
}

std::vector<Vertex> Trimmed(const std::vector<Vertex>& walk, int distance) {
  const auto size = std::ssize(walk);
  for (int lost = 0; lost < std::min<std::int64_t>(size, 100); ++lost) {
    for (int first = 0; first <= lost; ++first) {
      const auto end = size - (lost - first);
      if (std::popcount<unsigned>(walk[first] ^ walk[end - 1]) == distance)
        return {walk.begin() + first, walk.begin() + end};
    }
  }
  return {};
}

}  // namespace bix
