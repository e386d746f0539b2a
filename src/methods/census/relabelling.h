#ifndef BIX_METHODS_CENSUS_RELABELLING_H_
#define BIX_METHODS_CENSUS_RELABELLING_H_

#include <array>
#include <cstdint>
#include <vector>

#include "methods/census/pattern.h"

namespace bix::census {

// A symmetry of a small cube, as the image of each vertex. In a larger cube it
// acts on the lowest dimensions.
using Relabelling = std::array<std::uint8_t, kFacetVertices>;

// All n! * 2^n of them. The first changes nothing.
std::vector<Relabelling> AllRelabellings(int dimension);

Relabelling Inverse(const Relabelling& map);
Relabelling Then(const Relabelling& first, const Relabelling& second);

inline Facet Image(const Relabelling& map, Facet set) {
  Facet image = 0;
  ForEachVertex(set, [&](int v) { image |= Facet{1} << map[v]; });
  return image;
}

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_RELABELLING_H_
