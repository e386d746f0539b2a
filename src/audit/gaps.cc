// Step 6, by depth-first search. It takes one head at a time, and tries every
// way on from it: to each free neighbour, or for a snake, to stop there.
#include "audit/steps.h"

#include <algorithm>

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

// The fewest vertices to leave out of `x`, so that none has three neighbours in
// it. A vertex with n > 2 has an excess of n - 2. Leaving one out removes its
// own excess, and at most one from each neighbour that has any: that is its
// relief. Those that have fewer than two neighbours relieve at most one.
static int LeastLeftOut(Set x, const Touched& by_x, int thin_left_out) {
  const Set crowded = x & by_x.thrice;
  int excess = -thin_left_out;
  std::array<int, 13> with_relief = {};
  for (const int word : {0, 64}) {
    for (Word rest = Low((x & by_x.twice) >> word); rest; rest &= rest - 1) {
      const Set around = kNeighbours[word + std::countr_zero(rest)];
      const int own = Size(around & x) - 2;
      excess += own;
      ++with_relief[own + Size(around & crowded)];
    }
  }
  int left_out = thin_left_out;
  for (int relief = 12; excess > 0; --relief)
    for (int left = with_relief[relief]; left > 0 && excess > 0; --left)
      ++left_out, excess -= relief;
  return left_out;
}

// Whether enough vertices might still join. Each head takes at most one beside
// it, and the others are inner: beside no head.
static bool HasRoom(FarSide& far) {
  // One beside three heads would have three neighbours. Any but a snake's end
  // needs two.
  const Touched by_heads = TouchedBy(far.heads);
  far.free &= ~by_heads.thrice;
  if (far.stops == 0) far.free &= TouchedBy(far.free | far.heads).twice;
  const int stuck = Size(far.heads & ~TouchedBy(far.free).once);
  if (stuck > far.stops) return false;
  const Set inner = far.free & ~by_heads.once;
  const int spare = Size(far.heads) - stuck + Size(inner) - far.missing;
  // A thin vertex has fewer than two inner neighbours. For each that it lacks,
  // it takes the vertex that some head steps to, or is an end of the snake.
  const Touched by_inner = TouchedBy(inner);
  const Set thin = inner & ~by_inner.twice;
  const Set steps = far.free & by_heads.once & ~by_heads.twice;
  const int supply =
      Size(far.heads & TouchedBy(steps & TouchedBy(thin).once).once) +
      far.stops - stuck;
  const int thin_kept =
      std::min({Size(thin), supply, (supply + Size(thin & by_inner.once)) / 2});
  return spare >= Size(thin) - thin_kept &&
         spare >= LeastLeftOut(inner, by_inner, Size(thin) - thin_kept);
}

// Any head would do. The one with the fewest ways on is quickest.
static int TightestHead(const FarSide& far) {
  int head = 0, fewest = 8;
  for (Set rest = far.heads; rest; rest &= rest - 1) {
    const int ways = Size(kNeighbours[First(rest)] & far.free);
    head = ways < fewest ? First(rest) : head;
    fewest = std::min(ways, fewest);
  }
  return head;
}

// Appends every way on from one head.
static void Branch(const Question& question, FarSide far,
                   std::vector<FarSide>& open) {
  const int head = TightestHead(far);
  Set ways = kNeighbours[head] & far.free;
  for (far.Retire(head); ways; ways &= ways - 1) {
    const int v = First(ways);
    FarSide& next = open.emplace_back(far);
    next.taken |= Only(v);
    --next.missing;
    if (const Set met = kNeighbours[v] & far.heads) {
      const int other = First(met);
      next.Retire(v), next.Retire(other);
      next.Pair(far.mate[head], far.mate[other]);
      if (far.mate[head] == other && (!question.coil || next.heads))
        open.pop_back();
    } else {
      next.heads |= Only(v);
      next.Pair(far.mate[head], v);
    }
  }
  if (far.stops-- == 0) return;
  far.apart ^= head | 1 << (question.dimension - 1);
  open.push_back(far);
}

static std::optional<Set> Complete(const Question& question,
                                   const FarSide& first) {
  thread_local std::vector<FarSide> open;
  for (open.assign(1, first); !open.empty();) {
    FarSide far = open.back();
    open.pop_back();
    if (far.missing < 0 && !question.ClosesLonger()) continue;
    if (far.heads != 0) {
      if (HasRoom(far)) Branch(question, far, open);
      continue;
    }
    // No cycle closes before the last step. So with no head left and no end to
    // place, there is one coil, or one path with two ends.
    const int distance = std::popcount(far.apart);
    if (question.distance.value_or(distance) == distance && far.missing <= 0 &&
        far.stops == 0)
      return far.taken;
  }
  return {};
}

// What every choice of stops starts from: each end of the half is a head.
struct NearSide {
  explicit NearSide(Set x) : half(x) {
    far.taken = far.heads = ends;
    for (Set rest = ends; rest;
         rest &= ~Only(far.mate[First(rest)]) & (rest - 1))
      far.Pair(First(rest), OtherEnd(half, First(rest)));
  }

  Set half, ends = half & ~Full(half), lone = Lone(half);
  FarSide far;
};

// The snake stops at these ends of the half, and the others cross the cut.
static std::optional<Set> Cross(const LengthRules& rules, const NearSide& near,
                                Set stops) {
  const int size = Size(near.half), t = Size(stops),
            c = Size(near.ends) + Size(near.lone) - t;
  // A lone vertex must stop once and cross once.
  if ((near.lone & ~stops) || !rules.Allows(size, c, t)) return {};
  FarSide far = near.far;
  for (Set rest = stops; rest; rest &= rest - 1) far.apart ^= First(rest);
  // Each step changes the distance between a snake's ends by one.
  if (t == 2 && std::popcount(far.apart) % 2 != rules.length % 2) return {};
  far.taken = far.heads = (near.ends & ~stops) | near.lone;
  // Heads side by side close a square, which must then be the whole answer.
  if (rules.coil && rules.length == 4 && size == 2 && c == 2) return near.half;
  if (far.heads & TouchedBy(far.heads).once) return {};
  far.free = WholeCube(rules.dimension - 1) & ~near.half;
  far.missing = rules.vertices - size - c;
  far.stops = rules.coil ? 0 : 2 - t;
  return Complete(rules, far);
}

std::optional<Set> CloseGaps(const LengthRules& rules, Set half) {
  std::optional<Set> found;
  Quickly([&] {
    const NearSide near(half);
    found = Cross(rules, near, 0);
    // One stop, where a and b begin alike, or two.
    for (Set a = rules.coil ? 0 : near.ends; a; a &= a - 1)
      for (Set b = a; b && !found; b &= b - 1)
        found = Cross(rules, near, Only(First(a)) | Only(First(b)));
  });
  return found;
}

}  // namespace bix::auditor
