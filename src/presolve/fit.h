#ifndef BIX_PRESOLVE_FIT_H_
#define BIX_PRESOLVE_FIT_H_

#include <vector>

#include "base/random.h"
#include "bix/verify.h"

namespace bix {

// One random try to turn a simple path or cycle into an answer to a question
// that asks more of it. In a cube it is moved onto a vertex that is asked for.
// A path is then cut down to the ends and caps.
Verdict Fit(const Graph& graph, const Problem& problem,
            std::vector<Vertex> path, Random& random);

}  // namespace bix

#endif  // BIX_PRESOLVE_FIT_H_
