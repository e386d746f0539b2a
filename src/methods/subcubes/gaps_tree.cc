#include "methods/subcubes/gaps_tree.h"

#include <utility>

#include "base/fast_bits.h"

namespace bix::subcubes {

GapsTree::GapsTree(int dimension, bool cyclic, Kernel kernel)
    : dimension_(dimension),
      cyclic_(cyclic),
      kernel_(KernelsFor(kernel).several) {
  for (Vertex v = 0; v < std::ssize(near_); ++v)
    near_[v] = Touching(Only(v)).one;
}

void GapsTree::Open(std::span<const Start> starts, Value cutoff,
                    std::vector<Node>& open) {
  starts_ = starts;
  WithFastBits([&] {
    for (int first = 0; first < std::ssize(starts); first += kMostAtOnce) {
      const int count =
          std::min(kMostAtOnce, static_cast<int>(starts.size()) - first);
      for (int i = 0; i < count; ++i) {
        const Start& start = starts[first + i];
        Set(i, start.heads, WholeCube(dimension_ - 1) & ~start.half,
            start.stops);
      }
      Bound(count);
      for (int i = 0; i < count; ++i) {
        const Value length = starts[first + i].length;
        if (length + gaps_[i].most <= cutoff) continue;
        Append(gaps_[i],
               {length,
                kUnbounded,
                {first + i, Step::kStay},
                {},
                0,
                0,
                Phase::kMeeting,
                false},
               cutoff, open);
      }
    }
  });
}

Route GapsTree::Assemble(std::span<const Step> trail) const {
  const Start& start = starts_[trail[0].forward];
  std::array<Bits, 2> left = {start.half, start.crossings};
  for (const Step& step : trail.subspan(1)) left[1] |= Only(step.forward);

  const int width = 1 << (dimension_ - 1);
  const auto untaken = [&](Vertex v) {
    const Bits own = left[v / width] & near_[v % width];
    if (own != 0) return v / width * width + First(own);
    return (left[1 - v / width] & Only(v % width)) != 0 ? v ^ width : kNoVertex;
  };
  Vertex next = First(start.half);
  for (int side = 0; side < 2 && !cyclic_; ++side) {
    const Touching touching(left[side]);
    const Bits ends =
        left[side] & ~(touching.two | (touching.one & left[1 - side]));
    if (ends != 0 || side == 0)
      next = ends != 0 ? side * width + First(ends) : kNoVertex;
  }
  std::vector<Vertex> walk;
  for (; next != kNoVertex; next = untaken(next)) {
    walk.push_back(next);
    left[next / width] &= ~Only(next % width);
  }
  if ((left[0] | left[1]) != 0) walk.clear();
  return {std::move(walk)};
}

}  // namespace bix::subcubes
