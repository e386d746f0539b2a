#ifndef BIX_GRAPH_CODE_OPTIONS_H_
#define BIX_GRAPH_CODE_OPTIONS_H_

#include <string>

#include "bix/error.h"
#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// Throws InputError if the problem has a spread or a symmetry that it cannot
// have.
inline void CheckCodeOptions(const Graph& graph, const Problem& problem) {
  if (problem.spread < 2 || problem.spread > kMaxDimension + 1)
    throw InputError("--spread must be from 2 to " +
                     std::to_string(kMaxDimension + 1));
  const bool whole_cube = graph.dimension() > 0 && !graph.has_blocked() &&
                          problem.conflicts.empty();
  if (problem.spread > 2 && !(whole_cube && is_induced(problem.kind)))
    throw InputError(
        "--spread is for snakes and coils in a whole cube, with no conflicts");
  if (problem.symmetric && !(whole_cube && problem.kind == Kind::kCoil))
    throw InputError(
        "--symmetric is for coils in a whole cube, with no conflicts");
}

}  // namespace bix

#endif  // BIX_GRAPH_CODE_OPTIONS_H_
