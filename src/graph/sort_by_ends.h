#ifndef BIX_GRAPH_SORT_BY_ENDS_H_
#define BIX_GRAPH_SORT_BY_ENDS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "bix/graph.h"

namespace bix {

// How many edges ahead a pass that scatters them asks for its cache lines.
inline constexpr std::size_t kEdgesAhead = 16;

// Orders edges by their lower end, with a counting sort, and then by their
// higher. Repeats of an edge keep their order.
template <class HasEnds>
void SortByEnds(std::vector<HasEnds>& edges) {
  const auto lower = [](const HasEnds& e) { return std::min(e.u, e.v); };
  const auto higher = [](const HasEnds& e) { return std::max(e.u, e.v); };
  const auto ends = [&](const HasEnds& e) {
    return std::pair(lower(e), higher(e));
  };
  // Cubes, grids and the readers hand their edges to Graph in order.
  if (std::ranges::is_sorted(edges, {}, ends)) return;

  Vertex last = 0;
  for (const HasEnds& edge : edges) last = std::max(last, lower(edge));
  std::vector<std::uint32_t> next(last + 2);
  for (const HasEnds& edge : edges) ++next[lower(edge) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<HasEnds> sorted(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (i + kEdgesAhead < edges.size())
      __builtin_prefetch(&sorted[next[lower(edges[i + kEdgesAhead])]]);
    sorted[next[lower(edges[i])]++] = edges[i];
  }
  edges = std::move(sorted);

  constexpr int kMostInserted = 32;
  auto first = edges.begin();
  for (const std::uint32_t offset : next) {
    const auto end = edges.begin() + offset;
    if (end - first > kMostInserted) {
      std::ranges::stable_sort(first, end, {}, higher);
    } else {
      for (auto edge = first; edge != end; ++edge) {
        for (auto at = edge; at != first && higher(*at) < higher(at[-1]); --at)
          std::iter_swap(at, at - 1);
      }
    }
    first = end;
  }
}

}  // namespace bix

#endif  // BIX_GRAPH_SORT_BY_ENDS_H_
