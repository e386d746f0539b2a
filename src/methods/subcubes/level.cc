#include "methods/subcubes/level.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace bix::subcubes {
namespace {

// Each vertex of an induced path or cycle has k - 2 or more neighbours off it
// in a k-cube, and each vertex off it has at most k on it.
int MostVerticesIn(int k) { return k <= 2 ? 1 << k : (k << k) / (2 * k - 2); }

// For each distance, the vertices that are so far from each vertex.
constexpr auto kSpheres = [] {
  constexpr unsigned kVertices = 1 << kMostBitsDimension;
  std::array<std::array<Bits, kVertices>, kMostBitsDimension + 1> spheres = {};
  for (unsigned u = 0; u < kVertices; ++u) {
    for (unsigned v = 0; v < kVertices; ++v)
      spheres[std::popcount(u ^ v)][u] |= Only(v);
  }
  return spheres;
}();

}  // namespace

Level::Level(const Instance& instance, int length)
    : length_(length),
      dimension_(instance.graph().dimension()),
      cyclic_(instance.cyclic()),
      vertices_(length + (cyclic_ ? 0 : 1)),
      distance_(instance.distance()) {
  while (MostVerticesIn(fewest_dimensions_) < vertices_) ++fewest_dimensions_;

  halves_ = {(vertices_ + 1) / 2, 0, 0, 0};
  for (int count = 1; count <= std::min(length, kMostCrossings); ++count) {
    if (fewest_dimensions_ > dimension_ || !CanBeFewest(count)) continue;
    crossings_.set(count);
    for (int stops = count % 2; stops <= (cyclic_ ? 0 : 2); stops += 2) {
      if (LeastSize(stops) == halves_.least_size)
        halves_.most_ends = std::max(halves_.most_ends, count + stops);
      halves_.most_ends_if_larger =
          std::max(halves_.most_ends_if_larger, count + stops);
      // A lone vertex can cross only once, and a piece of two that crosses
      // twice closes a square. So the answer must end in each, or be that
      // square.
      halves_.most_short = std::max(halves_.most_short,
                                    length == 4 ? std::max(stops, 1) : stops);
    }
  }
  // A lister that allows short pieces is several times slower, so they have a
  // pass of their own. Ends come in pairs, so one piece costs as much as two.
  const auto [size, ends, ends_if_larger, most_short, least_short] = halves_;
  passes_ = {halves_};
  if (ShortPiecesCountAsEnds()) {
    passes_ = {{size, ends, ends_if_larger, 0},
               {size, ends - 2, ends_if_larger - 2, most_short, 1}};
  }

  // The cube is bipartite, and ends that are neighbours would close a cycle.
  for (int apart = 2 + length % 2; apart < dimension_; apart += 2)
    distances_ |= apart == distance_.value_or(apart) ? 1U << apart : 0;
}

// The dimensions in which the ends differ are crossed an odd number of times,
// and the others an even number. If more of them are used, the sum only grows.
bool Level::CanBeFewest(int crossings) const {
  const int dimensions = fewest_dimensions_;
  if (!cyclic_ && !distance_) return crossings * dimensions <= length_;
  const int odd = distance_.value_or(0);
  const bool is_odd = crossings % 2 == 1;
  if (odd % 2 != length_ % 2 || odd == (is_odd ? 0 : dimension_)) return false;
  const int even = std::max(dimensions - odd, is_odd ? 0 : 1);
  return odd * (crossings | 1) + even * (crossings + (is_odd ? 1 : 0)) <=
         length_;
}

// Only a snake's first two and last two edges can cut off a short piece. So
// over all dimensions, crossings and short pieces add up to at most its length
// and 4. If that sum still leaves some dimension no more than `most`, cut that
// one. Where `most` is even, the half's ends and short pieces together are then
// within the limit on ends; docs/subcubes.md has the cases.
bool Level::ShortPiecesCountAsEnds() const {
  const int most = length_ / fewest_dimensions_;
  return !cyclic_ && !distance_ && most % 2 == 0 &&
         (length_ + 4) / fewest_dimensions_ == most;
}

Bits Level::AtDistances(Vertex v, unsigned distances) {
  Bits set = 0;
  for (; distances != 0; distances &= distances - 1)
    set |= kSpheres[std::countr_zero(distances)][v];
  return set;
}

// If the largest facet has only half of the vertices, rounded up, then every
// dimension has a facet that large, or two, and the best of them has at most
// their mean number of lone vertices. An end of the half is lone in one facet,
// and a lone vertex, which is two ends, in one for each dimension.
bool Level::CanBeBestFacet(Bits facet) const {
  const int size = Count(facet);
  if (size > least_facet_size()) return true;
  const int dimensions = dimension_ - 1;
  const int lone = Count(facet & ~Touching(facet).one);
  const auto allows = [&](int half_size, int facets) {
    return half_size >= halves_.least_size &&
           lone * facets <= halves_.MostEnds(half_size) +
                                (dimensions - 2) * halves_.most_short;
  };
  return allows(2 * size - 1, dimensions) || allows(2 * size, 2 * dimensions);
}

// Of the least crossed dimensions, the cut is the first that the snake takes,
// and of two equal halves the one that it starts in. If at most m dimensions
// are crossed more often, and m is 2 or less, then its first piece has at most
// m edges, since any three steps in a row differ.
bool Level::MustStartElsewhere(Bits half, Vertex start, int crossings) const {
  const int crossed_more = length_ - fewest_dimensions_ * crossings;
  if (2 * Count(half) != vertices_ || crossed_more > 2) return false;
  // Such lengths choose another cut, but m is then always more.
  assert(!ShortPiecesCountAsEnds());
  Bits here = Only(start);
  for (int edges = 0; edges <= crossed_more; ++edges) {
    half &= ~here;
    here = half & Touching(here).one;
  }
  return here != 0;
}

}  // namespace bix::subcubes
