#include "methods/crystals/twist.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <utility>

#include "methods/crystals/tuning.h"

namespace bix::crystals {

namespace {

// The Walsh-Hadamard transform, which turns sums over all flips into products.
void Transform(std::vector<std::int64_t>& values) {
  for (std::size_t half = 1; half < values.size(); half *= 2) {
    for (std::size_t first = 0; first < values.size(); first += 2 * half) {
      for (std::size_t i = first; i < first + half; ++i) {
        const std::int64_t other =
            std::exchange(values[i + half], values[i] - values[i + half]);
        values[i] += other;
      }
    }
  }
}

}  // namespace

Vertex Twist::support() const {
  return std::reduce(pairs.begin(), pairs.end(), flips, std::bit_or());
}

std::vector<Twist> RandomTwists(int dimension, int count, bool then_a_shift,
                                Random& random) {
  const int pairs = random.Below((dimension + 1) / 2);
  const auto draw = [&](double chance_of_a_swap) {
    while (true) {
      Twist twist;
      bool free = false;
      for (int i = 0, swapped = 0; i < dimension; i += i < 2 * pairs ? 2 : 1) {
        const int part = (i < 2 * pairs ? 3 : 1) << i;
        const bool swaps = i < 2 * pairs && random.Chance(chance_of_a_swap);
        if (swaps) twist.pairs[swapped++] = part;
        if (!random.Chance(0.5)) continue;
        twist.flips |= part;
        free |= !swaps;
      }
      if (free) return twist;
    }
  };
  std::vector<Twist> kinds(random.Chance(kChanceOfMixedTwists)
                               ? 2 + random.Below(std::max(count - 1, 1))
                               : 1);
  for (Twist& twist : kinds)
    twist = draw(kinds.size() == 1 ? 1 : kChanceOfSwap);
  std::vector<Twist> twists(count);
  for (int i = 0; i < count; ++i) twists[i] = kinds[i % kinds.size()];
  random.Shuffle(twists);
  if (then_a_shift) twists.push_back(draw(0));
  return twists;
}

void ImproveTwist(const std::vector<Vertex>& snake, int dimension, int reach,
                  bool only_flips, Twist& twist, Random& random) {
  std::vector<std::int64_t> spectrum(1 << dimension);
  for (const Vertex v : snake) spectrum[v] = 1;
  const auto overlap = static_cast<int>(std::ranges::count_if(
      snake, [&](Vertex v) { return spectrum[twist(v)] != 0; }));
  Transform(spectrum);

  // Keeps some of its pairs, and adds one or two. Those that suit a snake have
  // few.
  Twist next;
  auto end = next.pairs.begin();
  const auto add = [&](std::int32_t pair) {
    if (std::popcount<unsigned>(pair) == 2 && (pair & next.support()) == 0)
      *end++ = pair;
  };
  for (int added = only_flips ? 0 : random.Below(kNewPairChoices); added > 0;
       --added)
    add(1 << random.Below(reach) | 1 << random.Below(reach));
  const double kept = random.Unit();
  for (const std::int32_t pair : twist.pairs) {
    if (random.Chance(kept)) add(pair);
  }

  std::vector<std::int64_t> overlaps(spectrum.size());
  for (Vertex k = 0; k < std::ssize(spectrum); ++k)
    overlaps[k] = spectrum[k] * spectrum[next(k)];
  Transform(overlaps);
  const Twist swaps = next;
  std::int64_t least = overlap + 1;
  for (Vertex flips = 0; flips < 1 << reach; ++flips) {
    if (overlaps[flips] >> dimension >= least || swaps(flips) != flips ||
        (flips & ~swaps.support()) == 0)
      continue;
    // A step along one dimension would forbid every edge in it.
    if (swaps.support() == 0 && std::has_single_bit<unsigned>(flips)) continue;
    least = overlaps[flips] >> dimension;
    next.flips = flips;
  }
  if (least <= overlap) twist = next;
}

std::vector<std::vector<Vertex>> Avoiding(const std::vector<Vertex>& snake,
                                          const Twist& twist, int dimension) {
  std::vector<bool> taken(1 << dimension);
  std::vector<std::vector<Vertex>> pieces(1);
  for (const Vertex v : snake) {
    if (!taken[twist(v)] && twist(v) != v) {
      taken[v] = true;
      pieces.back().push_back(v);
    } else if (!pieces.back().empty()) {
      pieces.emplace_back();
    }
  }
  std::erase_if(pieces, [](const std::vector<Vertex>& piece) {
    return piece.size() < kShortestKept;
  });
  return pieces;
}

}  // namespace bix::crystals
