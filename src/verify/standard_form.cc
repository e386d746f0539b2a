#include "verify/standard_form.h"

#include <algorithm>
#include <array>
#include <bit>
#include <compare>
#include <tuple>
#include <utility>

#include "bix/verify.h"
#include "graph/question.h"

namespace bix {
namespace {

// Lowers `least` to the copy of a cube's walk that is read from `first`, starts
// at vertex 0, and uses the dimensions in order, if that is lower and has the
// same `fixed` first vertices.
std::partial_ordering TryCopy(const std::vector<Vertex>& walk,
                              std::size_t first, std::size_t fixed,
                              std::vector<Vertex>& least) {
  std::array<Vertex, kMaxDimension> renamed = {};
  Vertex unused = 1;
  bool lower = false;
  for (std::size_t i = 1; i < walk.size(); ++i) {
    Vertex& bit = renamed[std::countr_zero<unsigned>(
        walk[(first + i - 1) % walk.size()] ^ walk[(first + i) % walk.size()])];
    if (bit == 0) bit = std::exchange(unused, 2 * unused);
    const Vertex next = least[i - 1] ^ bit;
    if (i < fixed && next != least[i]) return std::partial_ordering::unordered;
    if (!lower && next > least[i]) return std::partial_ordering::greater;
    lower |= next < least[i];
    least[i] = next;
  }
  return lower ? std::partial_ordering::less
               : std::partial_ordering::equivalent;
}

// Undoes the renaming of the prefix's dimensions. The others follow in order.
std::vector<Vertex> OntoPrefix(std::vector<Vertex> copy,
                               const std::vector<Vertex>& prefix) {
  std::vector<Vertex> bits;
  const auto add = [&](Vertex bit) {
    if (std::ranges::count(bits, bit) == 0) bits.push_back(bit);
  };
  for (std::size_t i = 1; i < prefix.size(); ++i)
    add(prefix[i - 1] ^ prefix[i]);
  for (int i = 0; i < kMaxDimension; ++i) add(1 << i);
  for (Vertex& v : copy) {
    const Vertex renamed = std::exchange(v, prefix[0]);
    for (int i = 0; i < kMaxDimension; ++i) v ^= (renamed >> i & 1) * bits[i];
  }
  return copy;
}

// A cycle starts at its least vertex, of those that `from` allows. A circuit
// may be there several times, and leaves by the least of those edges.
Route FromItsStart(const Problem& problem, Route route) {
  const std::vector<Vertex> choices =
      problem.prefix.empty() ? Choices(problem.from, problem.from_any)
                             : problem.prefix;
  const auto order = [&](std::size_t i) {
    return std::tuple(!std::ranges::binary_search(choices, route.path[i]),
                      route.path[i], route.edges.empty() ? 0 : route.edges[i]);
  };
  std::size_t first = 0;
  for (std::size_t i = 1; i < route.path.size(); ++i) {
    if (order(i) < order(first)) first = i;
  }
  std::ranges::rotate(route.path, route.path.begin() + first);
  if (!route.edges.empty())
    std::ranges::rotate(route.edges, route.edges.begin() + first);
  return route;
}

}  // namespace

LeastCopy::LeastCopy(std::vector<Vertex> walk, bool cyclic, std::size_t fixed)
    : path(walk.size(), 1 << kMaxDimension) {
  path[0] = 0;
  TryCopy(walk, 0, 0, path);
  const int ways = walk.size() > 1 ? 2 : 1;
  for (int way = 0; way < ways; ++way, std::ranges::reverse(walk)) {
    for (std::size_t first = 0; first < (cyclic ? walk.size() : 1); ++first) {
      const std::partial_ordering order = TryCopy(walk, first, fixed, path);
      if (std::is_lt(order)) readings = 0;
      if (std::is_lteq(order)) ++readings;
    }
  }
}

std::vector<Vertex> standard_form(const Graph& graph, const Problem& problem,
                                  std::vector<Vertex> path) {
  return standard_route(graph, problem, {std::move(path)}).path;
}

Route standard_route(const Graph& graph, const Problem& problem, Route route) {
  if (route.path.empty()) return route;
  if (!CopiesCountAsOne(graph, problem))
    return StandardReading(graph, problem, std::move(route));
  route = {LeastCopy(std::move(route.path), is_cyclic(problem.kind),
                     problem.prefix.size())
               .path};
  if (!problem.prefix.empty())
    return {OntoPrefix(std::move(route.path), problem.prefix)};
  return uses_links(problem) ? verify_route(graph, problem, route).route
                             : route;
}

Route StandardReading(const Graph& graph, const Problem& problem, Route route) {
  if (problem.prefix.size() > 1) return route;
  const bool cyclic = is_cyclic(problem.kind);
  Route reversed = route;
  std::reverse(reversed.path.begin() + (cyclic ? 1 : 0), reversed.path.end());
  std::ranges::reverse(reversed.edges);
  if (cyclic) {
    route = FromItsStart(problem, std::move(route));
    reversed = FromItsStart(problem, std::move(reversed));
  }
  if (std::tie(reversed.path, reversed.edges) >=
      std::tie(route.path, route.edges))
    return route;
  // Arcs, conflicts and fixed ends may allow only one way round.
  const Verdict verdict = verify_route(graph, problem, reversed);
  return verdict.valid &&
                 verdict.weight == verify_route(graph, problem, route).weight
             ? reversed
             : route;
}

}  // namespace bix
