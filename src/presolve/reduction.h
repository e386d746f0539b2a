// The one way to change a problem. A reduction makes a new question from an old
// one, and promises this:
//
//   Each old answer whose value v is above cutoff() has a new one whose value
//   is at least scale().Lowered(v).
//
// So a bound on the new question bounds the old one. Answers come back by
// Lift().
#ifndef BIX_PRESOLVE_REDUCTION_H_
#define BIX_PRESOLVE_REDUCTION_H_

#include <optional>
#include <utility>

#include "bix/graph.h"
#include "bix/problem.h"
#include "model/instance.h"

namespace bix {

class Reduction {
 public:
  Reduction(const Reduction&) = delete;
  virtual ~Reduction() = default;

  const Graph& graph() const { return new_graph_ ? *new_graph_ : old_graph_; }
  const Problem& problem() const { return problem_; }
  const ValueScale& scale() const { return scale_; }
  Value cutoff() const { return cutoff_; }

  // An old answer made from a new one. Its path is empty if that fails, which
  // it can only where the new question is looser.
  virtual Route Lift(Route answer) const { return answer; }

 protected:
  // The graph must outlive it.
  Reduction(const Graph& old_graph, Problem problem,
            std::optional<Graph> new_graph = {}, Value cutoff = kNoAnswer)
      : old_graph_(old_graph),
        new_graph_(std::move(new_graph)),
        problem_(std::move(problem)),
        cutoff_(cutoff) {}

  const Graph& old_graph_;
  std::optional<Graph> new_graph_;
  Problem problem_;
  ValueScale scale_;
  Value cutoff_;
};

// One whose answers are the old ones, one for one.
class ExactReduction : public Reduction {
 public:
  // The inverse of Lift(), for a valid answer.
  virtual Route Lower(Route answer) const = 0;

 protected:
  using Reduction::Reduction;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_REDUCTION_H_
