#ifndef BIX_PRESOLVE_PRESOLVE_H_
#define BIX_PRESOLVE_PRESOLVE_H_

#include <memory>
#include <optional>
#include <vector>

#include "base/stopwatch.h"
#include "bix/options.h"
#include "bix/verify.h"
#include "model/instance.h"
#include "model/user_extension.h"
#include "presolve/reduction.h"
#include "presolve/two_cycles.h"

namespace bix {

// The stack of reductions from the user's question to the instance that the
// methods solve. It makes that instance a plain one wherever it can, so that
// every method applies. But an extension must see the user's own graph.
class Presolve {
 public:
  // The first two must outlive it. Throws as CheckProblem() does.
  Presolve(const Graph& graph, const Problem& problem,
           const ExtensionFactory& factory = {});
  Presolve(const Presolve&) = delete;

  const Graph& graph() const { return graph_; }
  const Problem& problem() const { return problem_; }
  StatedQuestion question() const;
  // The user's problem, without what it need not say.
  const Problem& simplified() const { return stack_.front()->problem(); }
  const Instance& instance() const { return *instance_; }
  // Null if there is none.
  const UserExtension* extension() const {
    return extension_ ? &*extension_ : nullptr;
  }
  // The answers that the instance leaves out.
  const TwoCycles& two_cycles() const { return two_cycles_; }
  // A solve's time limit counts from the start of its presolve.
  const Stopwatch& stopwatch() const { return stopwatch_; }

  // With the target and the start in the instance's terms. Throws InputError if
  // the start is not valid.
  Options Lower(Options options) const;
  // Of a valid answer; empty for a cycle of two arcs.
  Route Lower(Route answer) const;

  // The verifier's verdict on an answer of the instance, as one to the user's
  // question.
  Verdict Lift(Route answer) const;

 private:
  const Stopwatch stopwatch_;
  const Graph& graph_;
  const Problem& problem_;
  std::optional<UserExtension> extension_;
  TwoCycles two_cycles_;
  // Only the last may change the scale.
  std::vector<std::unique_ptr<const ExactReduction>> stack_;
  std::optional<Instance> instance_;
};

}  // namespace bix

#endif  // BIX_PRESOLVE_PRESOLVE_H_
