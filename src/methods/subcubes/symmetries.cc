#include "methods/subcubes/symmetries.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/fast_bits.h"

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
  const int moved = std::min(dimension, kMostSymmetryDimension);
  const auto low = static_cast<std::uint32_t>(base);
  const auto high = static_cast<std::uint32_t>(base >> 32);
  const auto add = [&](const Renaming& order, int shift) {
    Map map = {};
    for (int v = 0; v < 1 << moved; ++v) {
      int image = shift;
      for (int i = 0; i < moved; ++i) image ^= (v >> order[i] & 1) << i;
      for (int below = 0, own = 1 << v % 4; below < own; ++below)
        map[v / 4][own + below] = map[v / 4][below] | 1U << image;
    }
    if (Image(map, high) == high) maps_.push_back(map);
  };
  WithFastBits([&] {
    ForEachOrder(low, moved, [&](const auto& images, const Renaming& order) {
      int fixing = 0;
      for (const std::uint32_t image : images) fixing += image == low ? 1 : 0;
      for (int shift = std::ranges::is_sorted(order) ? 1 : 0;
           fixing > 0 && shift < 1 << moved; ++shift) {
        if (images[shift] == low) add(order, shift);
      }
    });
  });
}

void Stabiliser::KeepLeast(std::vector<Bits>& sets) const {
  if (trivial()) return;
  std::erase_if(sets, [&](Bits set) { return !IsLeast(LeadOf(set)); });
}

std::vector<Bits> Stabiliser::Copies(Bits set) const {
  const int width = 1 << dimension_;
  const Bits opposite = set >> width;
  std::vector<Bits> copies = {set};
  for (const Map& map : maps_) {
    const Bits image =
        Image(map, static_cast<std::uint32_t>(opposite)) |
        Bits{Image(map, static_cast<std::uint32_t>(opposite >> 32))} << 32;
    copies.push_back(set ^ (opposite ^ image) << width);
  }
  const auto lead = [&](Bits copy) { return LeadOf(copy); };
  std::ranges::stable_sort(copies, {}, lead);
  copies.erase(std::ranges::unique(copies, {}, lead).begin(), copies.end());
  return copies;
}

}  // namespace bix::subcubes
