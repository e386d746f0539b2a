// The kernel of search/bounds/cube_kernel.h, written once over an instruction
// set.
#ifndef BIX_SEARCH_BOUNDS_CUBE_KERNEL_BODY_H_
#define BIX_SEARCH_BOUNDS_CUBE_KERNEL_BODY_H_

#include <cstdint>

#include "search/bounds/cube_kernel.h"
#include "search/bounds/cube_vectors.h"

namespace bix {

template <class Isa, int kWords>
class CubeKernelBody {
 public:
  [[gnu::flatten]] static void Run(const CubeSet<kWords>& usable,
                                   CubeKernelSettings settings,
                                   CubeGap<kWords>* gaps, int count) {
    const Vector all = Isa::Gather([&](int) { return usable.words; });
    for (int i = 0; i < count; i += kLanes) RunLanes(all, settings, gaps + i);
  }

 private:
  using Cube = CubeVectors<Isa, kWords>;
  using Vector = typename Cube::Vector;
  using Shorts = typename Cube::Shorts;
  using Degrees = typename Cube::Degrees;
  static constexpr int kLanes = Cube::kLanes;

  static void RunLanes(Vector usable, CubeKernelSettings settings,
                       CubeGap<kWords>* gaps) {
    const auto& neighbors = kCubeNeighbors<kWords>;
    const Vector near_forward =
        Isa::Gather([&](int k) { return neighbors.Of(gaps[k].forward).words; });
    const Vector near_backward = Isa::Gather(
        [&](int k) { return neighbors.Of(gaps[k].backward).words; });
    Vector first = usable & near_forward & ~near_backward;
    Vector last = usable & near_backward & ~near_forward;
    Vector interior = usable & ~near_forward & ~near_backward;
    Degrees degrees = Cube::DegreesIn(interior);

    if (settings.meeting && settings.peeling) {
      const Vector after_first = Cube::Around(first);
      const Vector before_last = Cube::Around(last);
      interior &= degrees.AtLeastTwo() |
                  Isa::Majority(degrees.ones, after_first, before_last);
      degrees = Cube::DegreesIn(interior);
      const Vector touching = degrees.ones | degrees.AtLeastTwo();
      first &= touching | before_last;
      last &= touching | after_first;
    }

    Vector left = interior | first | last;
    if (settings.meeting) left |= usable & near_forward & near_backward;
    const Shorts ends = Shorts{} + static_cast<std::uint16_t>(settings.ends);
    Shorts most = settings.degree ? Cube::DegreeBound(interior, degrees, ends)
                                  : Cube::Total(Isa::Count(interior));
    if (!settings.meeting && settings.peeling && settings.degree) {
      interior &= degrees.AtLeastTwo() | Cube::Around(first | last);
      const auto free_ends = static_cast<std::uint16_t>(settings.ends / 2);
      most = Cube::Min(
          most, Cube::DegreeBound(interior, Cube::DegreesIn(interior), ends) +
                    free_ends);
    }
    for (int k = 0; k < kLanes; ++k) {
      gaps[k].interior = Cube::Lane(most, k);
      Cube::Store(left, k, gaps[k].usable);
    }
  }
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_CUBE_KERNEL_BODY_H_
