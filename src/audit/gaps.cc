// Step 6, by depth-first search. It takes one head at a time, and tries every
// way on from it: to each free neighbour, or for a snake, to stop there.
#include "audit/steps.h"

namespace bix::auditor {

struct FarSide {
  // A head is a taken vertex with one neighbour in the answer, which may gain
  // another. A free vertex has no neighbours in the answer but heads.
  Set taken = 0, heads = 0, free = 0;
  // How many vertices, and how many ends of the snake, are still to be placed.
  int missing = 0, stops = 0;
  // The exclusive or of the ends that are placed, as vertices of the d-cube.
  unsigned apart = 0;
  // For each head, the other end of its path through both sides.
  std::array<std::uint8_t, 128> mate = {};

  void Retire(int v) { heads &= ~Only(v), free &= ~kNeighbours[v]; }
  void Pair(int a, int b) { mate[a] = b, mate[b] = a; }
};

static std::optional<Set> Complete(const Question& question, FarSide far) {
  // No cycle closes before the last step. So with no head left and no end to
  // place, there is one coil, or one path with two ends.
  if (far.heads == 0) {
    const int distance = std::popcount(far.apart);
    const bool fits = question.distance.value_or(distance) == distance;
    if (fits && far.missing == 0 && far.stops == 0) return far.taken;
    return {};
  }
  // A vertex beside three heads would have three neighbours. Of the others,
  // each head takes at most one beside it, and each stop is at most one. Any
  // more that join are beside no head, and have two free neighbours.
  const Touched by_heads = TouchedBy(far.heads);
  far.free &= ~by_heads.thrice;
  const Set inner = far.free & ~by_heads.once & TouchedBy(far.free).twice;
  if (Size(far.heads) + far.stops + Size(inner) < far.missing) return {};
  if (far.missing < 0) return {};

  // Any head would do. The one with the fewest ways on is quickest.
  const auto ways_of = [&](int v) { return kNeighbours[v] & far.free; };
  int head = First(far.heads);
  for (Set rest = far.heads; rest; rest &= rest - 1)
    if (Size(ways_of(First(rest))) < Size(ways_of(head))) head = First(rest);
  Set ways = ways_of(head);
  for (far.Retire(head); ways; ways &= ways - 1) {
    const int v = First(ways);
    FarSide next = far;
    next.taken |= Only(v);
    --next.missing;
    if (const Set met = kNeighbours[v] & far.heads) {
      const int other = First(met);
      next.Retire(v), next.Retire(other);
      if (far.mate[head] == other && (!question.coil || next.heads)) continue;
      next.Pair(far.mate[head], far.mate[other]);
    } else {
      next.heads |= Only(v);
      next.Pair(far.mate[head], v);
    }
    if (const auto found = Complete(question, next)) return found;
  }
  if (far.stops-- == 0) return {};
  far.apart ^= head | 1 << (question.dimension - 1);
  return Complete(question, far);
}

// The snake stops at these ends of the half, and the others cross the cut.
static std::optional<Set> Cross(const LengthRules& rules, Set half, Set stops) {
  const int t = Size(stops), c = Ends(half) - t;
  // A lone vertex must stop once and cross once.
  if (!rules.Allows(Size(half), c, t) || (Lone(half) & ~stops)) return {};
  FarSide far;
  far.taken = far.heads = (half & ~Full(half) & ~stops) | Lone(half);
  // Heads side by side close a square, which must then be the whole answer.
  if (rules.coil && rules.length == 4 && Size(half) == 2 && c == 2) return half;
  if (far.heads & TouchedBy(far.heads).once) return {};
  far.free = WholeCube(rules.dimension - 1) & ~half;
  far.missing = rules.vertices - Size(half) - c;
  far.stops = rules.coil ? 0 : 2 - t;
  for (Set rest = stops; rest; rest &= rest - 1) far.apart ^= First(rest);
  for (Set rest = far.heads; rest; rest &= rest - 1)
    far.Pair(First(rest), OtherEnd(half, First(rest)));
  return Complete(rules, far);
}

std::optional<Set> CloseGaps(const LengthRules& rules, Set half) {
  std::optional<Set> found = Cross(rules, half, 0);
  // One stop, where a and b begin alike, or two.
  for (Set a = rules.coil ? 0 : half & ~Full(half); a; a &= a - 1)
    for (Set b = a; b && !found; b &= b - 1)
      found = Cross(rules, half, Only(First(a)) | Only(First(b)));
  return found;
}

}  // namespace bix::auditor
