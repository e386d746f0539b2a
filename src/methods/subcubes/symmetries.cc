#include "methods/subcubes/symmetries.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace bix::subcubes {
namespace {

using Renaming = std::array<int, kMostSymmetryDimension>;

// Calls `visit(images, order)` for each order of the dimensions, by Heap's
// method. The set's image has coordinate i from `order[i]`, and is then moved
// by each vertex in turn.
template <class Visit>
void ForEachOrder(std::uint32_t set, int dimension, Visit visit) {
  Renaming order = {0, 1, 2, 3, 4};
  Renaming counters = {};
  std::array<std::uint32_t, 32> images = {};
  for (int i = 0; i < dimension;) {
    if (i == 0) {
      images[0] = set;
#pragma GCC unroll 5
      for (int k = 0; k < kMostSymmetryDimension; ++k) {
        for (int v = 0; v < 1 << k; ++v)
          images[v + (1 << k)] = k < dimension ? Flip(images[v], k) : images[v];
      }
      visit(images, order);
      ++i;
    } else if (counters[i] < i) {
      const int j = i % 2 == 0 ? 0 : counters[i];
      set = Exchange(set, j, i);
      std::swap(order[j], order[i]);
      ++counters[i];
      i = 0;
    } else {
      counters[i++] = 0;
    }
  }
}

}  // namespace

std::uint32_t Canonical(std::uint32_t set, int dimension) {
  std::uint32_t least = set;
  ForEachOrder(set, dimension,
               [&](const auto& images, const Renaming& /*order*/) {
                 for (const std::uint32_t image : images)
                   least = std::min(least, image);
               });
  return least;
}

Stabiliser::Stabiliser(Bits base, int dimension) : dimension_(dimension) {
  if (dimension > kMostSymmetryDimension) return;
  const auto set = static_cast<std::uint32_t>(base);
  ForEachOrder(set, dimension, [&](const auto& images, const Renaming& order) {
    for (int shift = 0; shift < 1 << dimension; ++shift) {
      if (images[shift] != set || (shift == 0 && std::ranges::is_sorted(order)))
        continue;
      auto& map = maps_.emplace_back();
      for (int v = 0; v < 1 << dimension; ++v) {
        map[v] = shift;
        for (int i = 0; i < dimension; ++i) map[v] ^= (v >> order[i] & 1) << i;
      }
    }
  });
}

void Stabiliser::KeepLeast(std::vector<Bits>& sets) const {
  if (maps_.empty()) return;
  std::erase_if(sets, [&](Bits set) {
    return !IsLeast(static_cast<std::uint32_t>(set >> (1 << dimension_)));
  });
}

bool Stabiliser::IsLeast(std::uint32_t other) const {
  return std::ranges::all_of(maps_, [&](const auto& map) {
    std::uint32_t image = 0;
    for (std::uint32_t rest = other; rest != 0; rest &= rest - 1)
      image |= 1U << map[std::countr_zero(rest)];
    return image >= other;
  });
}

}  // namespace bix::subcubes
