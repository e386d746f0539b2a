#ifndef BIX_BENCH_SHAPES_H_
#define BIX_BENCH_SHAPES_H_

#include <map>
#include <string>

#include "bix/graph.h"

namespace bix {

// Graphs of about `edges` edges that tempt a solver into quadratic steps, by
// name. Where there is a hub, it is vertex 0.
std::map<std::string, Graph> AwkwardShapes(int edges, bool weighted = false);

// Graphs with about so many edges, as users bring them: random ones of mean
// degree 3 and 6, a grid, and a road map. Each is there with weights, and but
// for the grid without.
std::map<std::string, Graph> LargeGraphs(int edges);

// With ends drawn at random, and so a few loops and repeats fewer.
Graph RandomGraph(int vertices, int edges, std::uint64_t seed);

}  // namespace bix

#endif  // BIX_BENCH_SHAPES_H_
