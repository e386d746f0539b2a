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

// What all threads build on. A code's score is its vertices.
struct CodePools {
  Pool<Code>& Of(bool closed) { return closed ? coils : snakes; }

  void Offer(Code code, std::array<int, 2> tries, bool news) {
    Pool<Code>& pool = code.mirror ? mirrored : Of(code.closed);
    const auto score = static_cast<int>(code.walk.size());
    pool.Offer({std::make_shared<const Code>(std::move(code)), score, tries},
               news);
  }

  Pool<Code> coils;
  Pool<Code> snakes;
  // Snakes with a mirror, which longer ones without would crowd out.
  Pool<Code> mirrored;
};

}  // namespace bix::circuit_codes

#endif  // BIX_METHODS_CIRCUIT_CODES_CODE_H_
