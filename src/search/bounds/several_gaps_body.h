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
  [[gnu::flatten]] static void Run(SeveralGaps* gaps, int count) {
    for (int i = 0; i < count; i += Cube::kLanes) RunLanes(gaps + i);
  }

 private:
  using Cube = CubeVectors<Isa, 2>;
  using Vector = typename Cube::Vector;
  using Shorts = typename Cube::Shorts;
  using Degrees = typename Cube::Degrees;

  static Shorts Count(Vector v) { return Cube::Total(Isa::Count(v)); }
  // Or 0, if that is negative.
  static Shorts Less(Shorts a, Shorts b) { return a - Cube::Min(a, b); }

  // A vertex next to three heads is unusable. So is one with fewer than two
  // neighbours among the heads and usable vertices, unless a head stops there.
  static Vector Peeled(Vector usable, Vector heads, const Degrees& near,
                       Shorts stops) {
    usable &= ~near.AtLeastThree();
    const Degrees room = Cube::DegreesIn(usable | heads);
    const auto may_stop =
        reinterpret_cast<Vector>(reinterpret_cast<Vector>(stops) != 0);
    return usable & (room.AtLeastTwo() | (room.ones & may_stop));
  }

  // A vertex with d < 2 neighbours in the interior needs 2 - d ends: each is a
  // stop, or a head's one step to a vertex next to it. This many find none.
  static Shorts ThinLeftOut(Vector interior, const Degrees& degrees,
                            Vector heads, Vector steps, Shorts stops) {
    const Vector thin = interior & ~degrees.AtLeastTwo();
    const Shorts ends =
        Count(heads & Cube::Around(steps & Cube::Around(thin))) + stops;
    return Less(Count(thin),
                Cube::Min(ends, (ends + Count(thin & degrees.ones)) / 2));
  }

  // A vertex with d > 2 neighbours in the interior has an excess of d - 2,
  // which must go. Leaving a vertex out removes its own excess, and at most one
  // from each neighbour that has any: call that its relief. A thin one's is at
  // most 1. For any price p, r other vertices relieve at most r p, plus all the
  // reliefs' parts above p. This is the least r, at the prices that do best in
  // the 7-cube.
  static Shorts CrowdedLeftOut(Vector interior, const Degrees& degrees,
                               Shorts thin_left_out) {
    const Vector crowded = interior & degrees.AtLeastThree();
    const Vector ones = crowded & degrees.ones;
    const Vector twos = crowded & degrees.fours & ~degrees.twos;
    const Vector fours = crowded & degrees.fours & degrees.twos;
    const Shorts excess = Cube::Total(
        Isa::Count(ones) + (Isa::Count(twos) << 1) + (Isa::Count(fours) << 2));

    const Degrees beside = Cube::DegreesIn(crowded);
    const auto second = Cube::Add(twos, beside.twos, ones & beside.ones);
    const auto third = Cube::Add(fours, beside.fours, second.carry);
    const Degrees relief = {ones ^ beside.ones, second.digit, third.digit,
                            third.carry};
    const Vector from_four = interior & (relief.fours | relief.eights);
    const Shorts above_four =
        Cube::Total(Isa::Count(from_four & relief.ones) +
                    (Isa::Count(from_four & relief.twos) << 1) +
                    ((Isa::Count(from_four & relief.eights) +
                      Isa::Count(from_four & relief.eights & relief.fours))
                     << 2));
    const Shorts above_five =
        above_four -
        Count(from_four & (relief.ones | relief.twos | relief.eights));

    const Shorts left = Less(excess, thin_left_out);
    const Shorts at_four = (Less(left, above_four) + 3) / 4;
    const Shorts at_five = (Less(left, above_five) + 4) / 5;
    return at_four > at_five ? at_four : at_five;
  }

  static void RunLanes(SeveralGaps* gaps) {
    const Vector heads =
        Isa::Gather([&](int k) { return gaps[k].heads.words; });
    const auto stops = reinterpret_cast<Shorts>(
        Isa::Gather([&](int k) { return gaps[k].stops; }));
    const Degrees near = Cube::DegreesIn(heads);
    const Vector usable =
        Peeled(Isa::Gather([&](int k) { return gaps[k].usable.words; }), heads,
               near, stops);

    // Each head that moves adds one vertex next to it. Those with no step of
    // their own must share one with another head, or stop.
    const Degrees moves = Cube::DegreesIn(usable);
    const Vector moving = heads & moves.AtLeastOne();
    const Vector steps = usable & near.ones;
    const Shorts beside_heads =
        Count(moving) - (Count(moving & ~Cube::Around(steps)) + 1) / 2;
    const Shorts stuck = Count(heads & ~moving);

    const Vector interior = usable & ~near.AtLeastOne();
    const Degrees degrees = Cube::DegreesIn(interior);
    const Shorts thin =
        ThinLeftOut(interior, degrees, heads, steps, Less(stops, stuck));
    const Shorts most = (beside_heads + Count(interior) - thin -
                         CrowdedLeftOut(interior, degrees, thin)) |
                        reinterpret_cast<Shorts>(stuck > stops);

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
