#include "search/symmetry/windows.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <tuple>
#include <utility>

namespace bix {
namespace {

using Path = std::vector<Vertex>;

int DimensionBetween(Vertex u, Vertex v) {
  return std::countr_zero(static_cast<unsigned>(u ^ v));
}

// The steps between the vertices, four bits each, with the dimensions renamed
// in order of first use. Paths have one shape if a symmetry maps one to the
// other.
template <class Iterator>
std::uint64_t ShapeOf(Iterator first, Iterator last) {
  std::array<int, Windows::kMostDimensions> name = {};
  int named = 0;
  std::uint64_t shape = 0;
  for (; first + 1 != last; ++first) {
    int& dimension = name[DimensionBetween(first[0], first[1])];
    if (dimension == 0) dimension = ++named;
    shape = shape << 4 | dimension;
  }
  return shape;
}

// The snakes that are one step longer, one of each shape.
std::vector<Path> Extended(const std::vector<Path>& paths, int dimension,
                           int spread) {
  std::vector<Path> longer;
  for (const Path& path : paths) {
    const int used = std::bit_width<unsigned>(std::ranges::max(path));
    for (int i = 0; i <= std::min(used, dimension - 1); ++i) {
      const Vertex next = path.back() ^ (1 << i);
      int steps = static_cast<int>(path.size());
      if (!std::ranges::all_of(path, [&](Vertex v) {
            return std::popcount<unsigned>(v ^ next) >=
                   std::min(steps--, spread);
          }))
        continue;
      longer.emplace_back(path).push_back(next);
    }
  }
  return longer;
}

int SumOfDistances(const Path& path) {
  int sum = 0;
  for (const Vertex u : path) {
    for (const Vertex v : path) sum += std::popcount<unsigned>(u ^ v);
  }
  return sum;
}

// How many vertices the path rules out, its own included.
int VerticesRuledOut(const Path& path, int dimension) {
  CubeSet<4> covered = {};
  for (const Vertex v : path) {
    for (int i = 0; i < dimension; ++i) covered.Add(v ^ (1 << i));
  }
  int count = 0;
  for (const std::uint64_t word : covered.words) count += std::popcount(word);
  return count;
}

}  // namespace

Windows::Windows(int dimension, int steps, int spread, bool cyclic)
    : steps_(steps), row_size_(std::max(dimension, kMaxBitboardDimension)) {
  std::vector<Path> paths = {{0}};
  for (int i = 0; i < steps; ++i) paths = Extended(paths, dimension, spread);
  // Any order is sound. These did best in trials: the first roots are
  // searched with the fewest restrictions, so they should be the cheapest.
  NumberWindows(std::move(paths), [&](const Path& path) {
    if (spread == 2 && dimension <= kMaxBitboardDimension)
      return -VerticesRuledOut(path, dimension);
    return cyclic ? SumOfDistances(path) : -SumOfDistances(path);
  });
  BuildTable(dimension);
}

int Windows::StepsFor(int dimension, int spread, std::size_t count) {
  std::vector<Path> paths = {{0}};
  int steps = 0;
  for (; steps < kMostSteps && paths.size() < count; ++steps) {
    std::vector<Path> longer = Extended(paths, dimension, spread);
    if (longer.size() < paths.size()) break;
    paths = std::move(longer);
  }
  return steps;
}

std::uint64_t Windows::RecencyAfter(std::span<const Vertex> path) {
  std::uint64_t recency = 0xfedcba9876543210;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const int dimension = DimensionBetween(path[i - 1], path[i]);
    recency = MoveToFront(recency, dimension, Age(recency, dimension));
  }
  return recency;
}

void Windows::NumberWindows(std::vector<Path> paths,
                            const std::function<int(const Path&)>& cost) {
  using Key = std::tuple<int, std::uint64_t, bool, std::size_t>;
  std::vector<Key> keys;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const Path& path = paths[i];
    const std::uint64_t ahead = ShapeOf(path.begin(), path.end());
    const std::uint64_t behind = ShapeOf(path.rbegin(), path.rend());
    keys.emplace_back(cost(path), std::min(ahead, behind), behind < ahead, i);
  }
  std::ranges::sort(keys);
  int number = -1;
  for (const auto& [its_cost, shape, reversed, i] : keys) {
    if (!reversed) ++number;
    windows_.push_back({std::move(paths[i]), number, reversed});
  }
}

void Windows::BuildTable(int dimension) {
  for (const Window& window : windows_) {
    row_shapes_.push_back(ShapeOf(window.path.begin(), window.path.end() - 1));
    row_shapes_.push_back(ShapeOf(window.path.begin() + 1, window.path.end()));
  }
  std::ranges::sort(row_shapes_);
  row_shapes_.erase(std::unique(row_shapes_.begin(), row_shapes_.end()),
                    row_shapes_.end());
  table_.resize(row_shapes_.size() * row_size_);

  for (const Window& window : windows_) {
    const std::span<const Vertex> path = window.path;
    const std::span<const Vertex> before = path.first(steps_);
    const int used = std::bit_width<unsigned>(std::ranges::max(before));
    const int age =
        Age(RecencyAfter(before), DimensionBetween(before.back(), path.back()));
    // Dimensions that the window has not used yet all lead to the same one.
    const int last_age = age < used ? age : dimension - 1;
    std::fill_n(table_.begin() + RowOf(before) + age, last_age - age + 1,
                Entry{window.number, RowOf(path.subspan(1))});
  }
  numbers_.resize(table_.size() + kMostDimensions);
  std::ranges::transform(table_, numbers_.begin(), &Entry::number);
}

std::uint32_t Windows::RowOf(std::span<const Vertex> path) const {
  const auto row =
      std::ranges::lower_bound(row_shapes_, ShapeOf(path.begin(), path.end()));
  assert(row != row_shapes_.end() && *row == ShapeOf(path.begin(), path.end()));
  return (row - row_shapes_.begin()) * row_size_;
}

}  // namespace bix
