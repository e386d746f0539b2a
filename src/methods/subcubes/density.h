// Bounds on the share of a cube that an answer can hold.
#ifndef BIX_METHODS_SUBCUBES_DENSITY_H_
#define BIX_METHODS_SUBCUBES_DENSITY_H_

#include <cstdint>

#include "bix/options.h"
#include "model/cube_bits.h"

namespace bix::subcubes {

// A piece of m vertices weighs 2, 7 or 12 for m up to 3, and then 4m - 2. That
// is twice its vertices, plus three times its edges, less three times its
// stretches of three edges, plus twice its stretches of four. Any weights would
// be sound.
int WeightOfPieces(Bits paths);

// The most that a set of paths in a 6-cube weighs.
int HeaviestSixCube(Kernel kernel);

// The least that the 6-cubes of a larger cube weigh together, if it holds a
// snake or coil with so many vertices. A stretch of j edges in j dimensions
// lies in C(d - j, 6 - j) of them. Any three steps in a row differ, and a
// stretch of four that repeats a dimension only lies in more.
std::int64_t LeastTotalWeight(int dimension, std::int64_t vertices);

inline constexpr int kLeastCubeWithDensity = 5;

// No snake or coil in a cube of that dimension or more has more vertices than
// this.
//
// More than half of a d-cube's vertices induce a degree of at least the square
// root of d (Huang, Annals of Mathematics 190, 2019), which is above 2. The
// weights above do better in dimension 9; in larger cubes, the 6-cubes see too
// little of the path.
std::int64_t MostVerticesInCube(int dimension);

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_DENSITY_H_
