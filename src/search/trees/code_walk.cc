#include "search/trees/code_walk.h"

#include <algorithm>
#include <cstdlib>

#include "base/fast_bits.h"

namespace bix {

void CodeWalk::Start(const CubeMap& symmetry, bool cyclic) {
  cyclic_ = cyclic;
  two_starts_ = false;
  copies_ = symmetry.Order();
  for (int part = 0; part < std::ssize(images_); ++part) {
    auto& table = images_[part];
    const int first = kPartBits * part;
    table[0] = part == 0 ? symmetry.flips : 0;
    for (Vertex v = 1; v <= kPartMask && v << first < 1 << dimension_; ++v)
      table[v] =
          table[v & (v - 1)] ^ 1 << symmetry.to[first + __builtin_ctz(v)];
  }
}

bool CodeWalk::LastKeepsSpread(int period) const {
  const int length = copies_ * period;
  const auto position = [&](Place place, int copy) {
    return copy * period + (place.side == kForward
                                ? place.steps
                                : (two_starts_ ? period : 0) - place.steps);
  };
  const int last = count_ - 1;
  bool keeps = true;
  WithFastBits([&] {
    for (int i = 0; i < count_ * copies_ && keeps; ++i) {
      const int apart = Ones(vertices_[i] ^ vertices_[last * copies_]);
      if (apart >= spread_) continue;
      int steps = std::abs(position(places_[i / copies_], i % copies_) -
                           position(places_[last], 0));
      if (cyclic_) steps = std::min(steps % length, length - steps % length);
      keeps = apart >= steps;
    }
  });
  return keeps;
}

std::vector<Vertex> CodeWalk::Assemble() const {
  std::array<std::vector<Vertex>, 2> sides;
  for (int i = 0; i < count_; ++i)
    sides[places_[i].side].push_back(vertices_[i * copies_]);
  std::vector<Vertex>& walk = sides[kForward];
  // Heads that have met are one vertex.
  if (two_starts_) walk.pop_back();
  walk.insert(two_starts_ ? walk.end() : walk.begin(),
              sides[kBackward].rbegin(), sides[kBackward].rend());
  if (cyclic_) walk.pop_back();
  for (std::size_t i = 0, period = walk.size(); walk.size() < period * copies_;
       ++i)
    walk.push_back(Image(walk[i]));
  return std::move(walk);
}

}  // namespace bix
