#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "bix/verify.h"

namespace bix {
namespace {

// Lowers `least` to the copy of a cube's walk that is read from `first`, starts
// at vertex 0, and uses the dimensions in order, if that is lower.
void TryCopy(const std::vector<Vertex>& walk, std::size_t first,
             std::vector<Vertex>& least) {
  std::array<Vertex, kMaxDimension> renamed = {};
  Vertex unused = 1;
  bool lower = false;
  for (std::size_t i = 1; i < walk.size(); ++i) {
    Vertex& bit = renamed[std::countr_zero<unsigned>(
        walk[(first + i - 1) % walk.size()] ^ walk[(first + i) % walk.size()])];
    if (bit == 0) bit = std::exchange(unused, 2 * unused);
    const Vertex next = least[i - 1] ^ bit;
    if (!lower && next > least[i]) return;
    lower |= next < least[i];
    least[i] = next;
  }
}

std::vector<Vertex> LeastCopy(std::vector<Vertex> walk, bool cyclic) {
  std::vector<Vertex> least(walk.size(), 1 << kMaxDimension);
  least[0] = 0;
  for (int way = 0; way < 2; ++way, std::ranges::reverse(walk)) {
    for (std::size_t first = 0; first < (cyclic ? walk.size() : 1); ++first)
      TryCopy(walk, first, least);
  }
  return least;
}

}  // namespace

std::vector<Vertex> standard_form(const Graph& graph, const Problem& problem,
                                  std::vector<Vertex> path) {
  const bool cyclic = is_cyclic(problem.kind);
  if (path.empty()) return path;
  if (graph.dimension() > 0 && !graph.has_blocked() &&
      problem.conflicts.empty() && !problem.from && !problem.to)
    return LeastCopy(std::move(path), cyclic);
  if (cyclic)
    std::ranges::rotate(path, problem.from
                                  ? std::ranges::find(path, *problem.from)
                                  : std::ranges::min_element(path));
  std::vector<Vertex> reversed = path;
  std::reverse(reversed.begin() + (cyclic ? 1 : 0), reversed.end());
  if (reversed >= path) return path;
  // Arcs, conflicts and fixed ends may allow only one way round.
  const Verdict verdict = verify(graph, problem, reversed);
  return verdict.valid && verdict.weight == verify(graph, problem, path).weight
             ? reversed
             : path;
}

}  // namespace bix
