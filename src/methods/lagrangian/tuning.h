// The tuned numbers of the Lagrangian bound. Any others give a true bound too.
#ifndef BIX_METHODS_LAGRANGIAN_TUNING_H_
#define BIX_METHODS_LAGRANGIAN_TUNING_H_

#include <cstdint>

#include "base/effort.h"
#include "bix/graph.h"

namespace bix::lagrangian {

// Smaller graphs are left to the relaxation. Past the upper limit, its arrays
// would outweigh the graph's.
inline constinit Vertex kFewestVertices = 2000;
inline constinit std::int64_t kMostEdgesToSplit = 5'000'000;
// The other methods first get this effort for each edge.
inline constinit Effort kDelayPerEdge = 200;
// The passes of the first descent, which double up to the most.
inline constinit int kFirstPasses = 40;
inline constinit int kMostPasses = 3000;
// The first step, in mean weights; how each descent shortens it; and a
// descent's last step, as a part of its first.
inline constinit double kFirstStep = 0.3;
inline constinit double kStepFading = 0.6;
inline constinit double kLastStep = 0.02;

}  // namespace bix::lagrangian

#endif  // BIX_METHODS_LAGRANGIAN_TUNING_H_
