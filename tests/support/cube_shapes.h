// Snakes and coils up to symmetry, with no code from the solver.
#ifndef BIX_TESTS_SUPPORT_CUBE_SHAPES_H_
#define BIX_TESTS_SUPPORT_CUBE_SHAPES_H_

#include <functional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "base/random.h"
#include "bix/graph.h"

namespace bix {

using Shapes = std::set<std::string>;

// The least transition sequence of any copy of a walk.
std::string ShapeOf(std::span<const Vertex> path, bool cyclic);

// Visits at least one copy of every snake or coil, by plain search from vertex
// 0, with the dimensions in order of first use.
void ForEachShape(int dimension, bool cyclic,
                  const std::function<void(const std::vector<Vertex>&)>& visit);

// Where each vertex goes, under each symmetry of a cube, or under a random one.
std::vector<std::vector<Vertex>> AllSymmetries(int dimension);
std::vector<Vertex> RandomSymmetry(int dimension, Random& random);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_CUBE_SHAPES_H_
