#include "support/cube_shapes.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace bix {
namespace {

std::vector<Vertex> Symmetry(const std::vector<int>& order, Vertex shift) {
  std::vector<Vertex> images(1 << order.size(), shift);
  for (Vertex v = 0; v < std::ssize(images); ++v) {
    for (std::size_t i = 0; i < order.size(); ++i)
      images[v] ^= (v >> i & 1) << order[i];
  }
  return images;
}

void Grow(int dimension, int used, bool cyclic, std::vector<Vertex>& path,
          const std::function<void(const std::vector<Vertex>&)>& visit) {
  const auto touches = [](Vertex u, Vertex v) {
    return std::popcount<unsigned>(u ^ v) <= 1;
  };
  for (int i = 0; i <= std::min(used, dimension - 1); ++i) {
    const Vertex next = path.back() ^ 1 << i;
    if (next == 0 || (path.size() > 1 &&
                      std::any_of(path.begin() + 1, path.end() - 1,
                                  [&](Vertex v) { return touches(v, next); })))
      continue;
    const bool closes = path.size() > 1 && touches(0, next);
    path.push_back(next);
    if (closes == cyclic) visit(path);
    if (!closes) Grow(dimension, std::max(used, i + 1), cyclic, path, visit);
    path.pop_back();
  }
}

}  // namespace

std::string ShapeOf(std::span<const Vertex> path, bool cyclic) {
  const int size = static_cast<int>(path.size());
  std::string least = "~";
  for (int first = 0; first < size; ++first) {
    for (const int step : {1, size - 1}) {
      if (!cyclic && first != 0 && first != size - 1) continue;
      if (!cyclic && size > 2 && (first == 0) != (step == 1)) continue;
      std::string flips;
      std::array<char, kMaxDimension> names = {};
      char named = 'a';
      for (int i = first;
           std::ssize(flips) < size - (cyclic ? 0 : 1) && flips <= least;
           i = (i + step) % size) {
        char& name = names.at(
            std::countr_zero<unsigned>(path[i] ^ path[(i + step) % size]));
        flips += name != 0 ? name : name = named++;
      }
      least = std::min(least, flips);
    }
  }
  return least;
}

void ForEachShape(
    int dimension, bool cyclic,
    const std::function<void(const std::vector<Vertex>&)>& visit) {
  std::vector<Vertex> path = {0};
  Grow(dimension, 0, cyclic, path, visit);
}

std::vector<std::vector<Vertex>> AllSymmetries(int dimension) {
  std::vector<std::vector<Vertex>> all;
  std::vector<int> order(dimension);
  std::iota(order.begin(), order.end(), 0);
  do {
    for (Vertex shift = 0; shift < 1 << dimension; ++shift)
      all.push_back(Symmetry(order, shift));
  } while (std::next_permutation(order.begin(), order.end()));
  return all;
}

std::vector<Vertex> RandomSymmetry(int dimension, Random& random) {
  std::vector<int> order(dimension);
  std::iota(order.begin(), order.end(), 0);
  random.Shuffle(order);
  return Symmetry(order, random.Below(1 << dimension));
}

}  // namespace bix
