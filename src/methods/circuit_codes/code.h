#ifndef BIX_METHODS_CIRCUIT_CODES_CODE_H_
#define BIX_METHODS_CIRCUIT_CODES_CODE_H_

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "local/pool.h"
#include "model/cube_map.h"

namespace bix::circuit_codes {

// A snake, or a coil that `symmetry` turns on by a part of its length.
struct Code {
  std::uint64_t line;
  CubeMap symmetry;
  bool closed;
  std::vector<Vertex> walk;
  // A reflection that maps the walk onto itself backwards.
  std::optional<CubeMap> mirror = {};
};

// A hash that is the same for symmetries that differ only in how the cube is
// held: that of its cycles of dimensions, and whether each flips.
std::uint64_t ClassOf(const CubeMap& symmetry);

// What all threads build on. A code's score is its vertices.
struct CodePools {
  Pool<Code>& Of(bool closed) { return closed ? coils : snakes; }

  void Offer(Code code, std::array<int, 2> tries, bool news) {
    Pool<Code>& pool = code.mirror ? mirrored : Of(code.closed);
    const auto score = static_cast<int>(code.walk.size());
    if (code.closed && code.symmetry.Order() > 1)
      classes.Offer({std::make_shared<const Code>(
                         Code{ClassOf(code.symmetry), code.symmetry, true, {}}),
                     score},
                    /*news=*/false);
    pool.Offer({std::make_shared<const Code>(std::move(code)), score, tries},
               news);
  }

  Pool<Code> coils;
  Pool<Code> snakes;
  // Snakes with a mirror, which longer ones without would crowd out.
  Pool<Code> mirrored;
  // The kinds of symmetry that have given the longest coils, without walks.
  Pool<Code> classes;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_CODE_H_
