#include "methods/subcubes/density.h"

#include <algorithm>

#include "bix/solve.h"
#include "methods/subcubes/classes.h"

namespace bix::subcubes {
namespace {

constexpr int kDimension = 6;

std::int64_t Choose(int n, int k) {
  return k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;
}

}  // namespace

int WeightOfPieces(Bits paths) {
  int weight = 0;
  while (paths != 0) {
    Bits piece = Only(First(paths));
    for (Bits before = 0; piece != before;)
      piece |= paths & Touching(before = piece).one;
    const int size = Count(piece);
    weight += size <= 3 ? 5 * size - 3 : 4 * size - 2;
    paths &= ~piece;
  }
  return weight;
}

// No vertex weighs more than 4, so only the few fullest sets need be listed.
int HeaviestSixCube(Kernel kernel) {
  constexpr int kLeastListed = 29;
  int heaviest = 4 * (kLeastListed - 1);
  Extender extender(kernel);
  Effort effort = 0;
  for (const std::uint32_t base :
       ListClasses(kDimension - 1, (kLeastListed + 1) / 2, extender)) {
    for (const Bits set : ListExtensions(base, kDimension - 1, {kLeastListed},
                                         extender, effort)) {
      heaviest = std::max(heaviest, WeightOfPieces(set));
    }
  }
  return heaviest;
}

std::int64_t LeastTotalWeight(int dimension, std::int64_t vertices) {
  const auto holding = [&](int edges) {
    return Choose(dimension - edges, kDimension - edges);
  };
  return 2 * vertices * holding(0) + 3 * (vertices - 1) * holding(1) -
         3 * vertices * holding(3) + 2 * (vertices - 4) * holding(4);
}

std::int64_t MostVerticesInCube(int dimension) {
  std::int64_t vertices = std::int64_t{1} << (dimension - 1);
  if (dimension != 9) return vertices;
  static const int kHeaviest = HeaviestSixCube(best_kernel());
  const std::int64_t most = kHeaviest * Choose(dimension, kDimension)
                            << (dimension - kDimension);
  while (LeastTotalWeight(dimension, vertices) > most) --vertices;
  return vertices;
}

}  // namespace bix::subcubes
