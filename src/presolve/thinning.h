#ifndef BIX_PRESOLVE_THINNING_H_
#define BIX_PRESOLVE_THINNING_H_

#include <utility>
#include <vector>

#include "graph/edges.h"
#include "presolve/reduction.h"

namespace bix {

// The instance without some edges that no answer above `cutoff` uses. Vertices
// keep their numbers. For snakes and coils, an edge goes only with one of its
// vertices, so that no chord is lost.
class Thinning final : public Reduction {
 public:
  Thinning(const Instance& whole, std::vector<Edge> edges, Value cutoff)
      : Reduction(whole.graph(), whole.problem(),
                  GraphLike(whole.graph(), whole.graph().vertex_count(),
                            std::move(edges)),
                  cutoff),
        instance_(graph(), problem(), {}, whole.extension()) {}

  const Instance& instance() const { return instance_; }

 private:
  const Instance instance_;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_THINNING_H_
