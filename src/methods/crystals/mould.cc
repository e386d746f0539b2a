#include "methods/crystals/mould.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>
#include <utility>

#include "methods/crystals/tuning.h"

namespace bix::crystals {
namespace {

constexpr Vertex kWaveCube = (1 << kWaveDimensions) - 1;

int Parity(Vertex v) { return std::popcount<unsigned>(v) % 2; }

// The pit's edges along each dimension.
std::vector<int> Crossings(std::span<const Vertex> pit, int dimension) {
  std::vector<char> chosen(1 << dimension);
  for (const Vertex v : pit) chosen[v] = 1;
  std::vector<int> crossings(dimension);
  for (int i = 0; i < dimension; ++i) {
    for (const Vertex v : pit) crossings[i] += chosen[v ^ 1 << i];
    crossings[i] /= 2;
  }
  return crossings;
}

// The translations that the shifts make together, each as the dimensions that
// it flips outside the wave's small cube, and inside it.
std::vector<std::pair<int, int>> Weights(std::span<const Twist> shifts) {
  std::vector<std::pair<int, int>> weights;
  for (unsigned used = 1; used < 1U << shifts.size(); ++used) {
    unsigned flips = 0;
    for (std::size_t i = 0; i < shifts.size(); ++i)
      if ((used >> i & 1) != 0) flips ^= shifts[i].flips;
    weights.emplace_back(
        std::popcount(flips & ~kWaveCube) + std::popcount(used),
        std::popcount(flips & kWaveCube));
  }
  std::ranges::sort(weights);
  return weights;
}

}  // namespace

Mould MouldOf(std::span<const Vertex> pit, int dimension, int busy,
              Random& random) {
  std::vector<std::pair<double, int>> ranking;
  for (const int crossings : Crossings(pit, dimension)) {
    ranking.emplace_back(
        -(crossings + random.Draw(kCrossingsNoise)) * random.Draw(kRankNoise),
        ranking.size());
  }
  std::ranges::sort(ranking);
  Vertex small_cube = 0;
  for (int i = 0; i < busy; ++i) small_cube |= 1 << ranking[i].second;

  const auto place = [&](Vertex v) {
    return 2 * (v & small_cube) + Parity(v & ~small_cube);
  };
  std::vector<int> counts(2 << dimension);
  for (const Vertex v : pit) ++counts[place(v)];
  Mould mould(1 << dimension);
  for (Vertex v = 0; v < std::ssize(mould); ++v) {
    mould[v] = static_cast<std::uint8_t>(kFullMould * counts[place(v)] >>
                                         (dimension - busy - 1));
  }
  return mould;
}

Mould Wave(int dimension) {
  Mould mould(1 << dimension);
  for (Vertex v = 0; v < std::ssize(mould); ++v)
    mould[v] = Parity(v & ~kWaveCube) == 0 ? kFullMould : 0;
  return mould;
}

std::vector<std::vector<Twist>> ShiftsForWave(int dimension, int count) {
  if (count == 0) return {{}};
  std::vector<std::vector<Twist>> ways;
  std::set<std::vector<std::pair<int, int>>> seen;
  for (std::vector<Twist> shifts : ShiftsForWave(dimension, count - 1)) {
    shifts.emplace_back();
    for (Vertex flips = 0; flips < 1 << dimension; ++flips) {
      // A shift stands for a step along a new dimension, which turns the wave.
      if (Parity(flips & ~kWaveCube) == 0) continue;
      shifts.back().flips = flips;
      const auto weights = Weights(shifts);
      if (weights.front().first >= kLeastShift && seen.insert(weights).second)
        ways.push_back(shifts);
    }
  }
  return ways;
}

std::uint64_t LineOf(std::span<const Vertex> pit, int dimension) {
  std::vector<int> crossings = Crossings(pit, dimension);
  // Vertices less edges.
  std::uint64_t line =
      pit.size() - std::reduce(crossings.begin(), crossings.end());
  std::ranges::sort(crossings);
  for (int i = 0; i < dimension - kBusyInLine; ++i)
    line = Random(line, crossings[i] / kCrossingsInLine).Bits();
  return line;
}

}  // namespace bix::crystals
