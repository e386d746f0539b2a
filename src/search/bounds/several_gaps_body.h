// The bound on several gaps, of search/bounds/cube_kernel.h, over an
// instruction set.
#ifndef BIX_SEARCH_BOUNDS_SEVERAL_GAPS_BODY_H_
#define BIX_SEARCH_BOUNDS_SEVERAL_GAPS_BODY_H_

#include <cstdint>

#include "search/bounds/cube_kernel.h"
#include "search/bounds/cube_vectors.h"

namespace bix {

template <class Isa>
class SeveralGapsBody {
 public:
  [[gnu::flatten]] static void Run(SeveralGaps* gaps, int count,
                                   bool any_stops) {
    for (int i = 0; i < count; i += Cube::kLanes) RunLanes(gaps + i, any_stops);
  }

 private:
  using Cube = CubeVectors<Isa, 2>;
  using Vector = typename Cube::Vector;
  using Shorts = typename Cube::Shorts;
  using Degrees = typename Cube::Degrees;

  static Shorts Count(Vector v) { return Cube::Total(Isa::Count(v)); }

  static void RunLanes(SeveralGaps* gaps, bool any_stops) {
    const Vector heads =
        Isa::Gather([&](int k) { return gaps[k].heads.words; });
    const auto stops = reinterpret_cast<Shorts>(
        Isa::Gather([&](int k) { return gaps[k].stops; }));
    const Degrees near = Cube::DegreesIn(heads);
    Vector usable = Isa::Gather([&](int k) { return gaps[k].usable.words; }) &
                    ~near.AtLeastThree();
    const Degrees room = Cube::DegreesIn(usable | heads);
    const Vector through = usable & room.AtLeastTwo();
    usable = through |
             (usable & room.ones &
              reinterpret_cast<Vector>(reinterpret_cast<Vector>(stops) != 0));

    const Degrees moves = Cube::DegreesIn(usable);
    const Shorts stuck = Count(heads & ~moves.AtLeastOne());
    const Shorts moving = Count(heads) - stuck;
    const Shorts free_ends = stops - Cube::Min(stuck, stops);
    const auto most_in = [&](Vector vertices) {
      const Vector interior = vertices & ~near.AtLeastOne();
      return Cube::DegreeBound(interior, Cube::DegreesIn(interior),
                               moving + free_ends);
    };
    Shorts most = most_in(through) + free_ends;
    if (any_stops) most = Cube::Min(most, most_in(usable));
    most = (most + moving) | reinterpret_cast<Shorts>(stuck > stops);

    for (int k = 0; k < Cube::kLanes; ++k) {
      gaps[k].most = static_cast<std::int16_t>(Cube::Lane(most, k));
      Cube::Store(usable, k, gaps[k].usable);
      Cube::Store(heads & ~moves.AtLeastTwo(), k, gaps[k].up_to_one_move);
      Cube::Store(heads & ~moves.AtLeastThree(), k, gaps[k].up_to_two_moves);
      Cube::Store(heads & ~moves.fours, k, gaps[k].up_to_three_moves);
    }
  }
};

}  // namespace bix

#endif  // BIX_SEARCH_BOUNDS_SEVERAL_GAPS_BODY_H_
