#include <algorithm>
#include <bit>
#include <utility>

#include "base/require.h"
#include "bix/verify.h"
#include "verify/standard_form.h"

namespace bix {
namespace {

int GreatestSpread(const Graph& cube, bool cyclic,
                   std::span<const Vertex> path) {
  Problem next = {cyclic ? Kind::kCoil : Kind::kSnake};
  while (next.spread <= std::max(cube.dimension(), 2) &&
         verify(cube, next, path).valid)
    ++next.spread;
  return next.spread - 1;
}

}  // namespace

CubeShape describe(const Graph& cube, Kind kind, std::span<const Vertex> path) {
  Require(cube.dimension() > 0 && !is_trail(kind),
          "only paths and cycles in cubes have a shape");
  const Verdict verdict = verify(cube, {kind}, path);
  Require(verdict.valid, "the answer is not valid: " + verdict.fault);
  LeastCopy least({path.begin(), path.end()}, is_cyclic(kind));
  CubeShape shape = {
      std::move(least.path), least.readings,
      GreatestSpread(cube.has_blocked() ? Graph::cube(cube.dimension()) : cube,
                     is_cyclic(kind), path),
      std::vector<std::int64_t>(cube.dimension())};
  for (std::int64_t i = 0; i < verdict.length; ++i)
    ++shape.flips[std::countr_zero<unsigned>(path[i] ^
                                             path[(i + 1) % path.size()])];
  // The dimensions that it does not use may be exchanged in any way.
  for (auto unused = std::ranges::count(shape.flips, 0); unused > 1; --unused)
    shape.symmetries *= unused;
  return shape;
}

}  // namespace bix
