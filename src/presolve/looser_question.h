#ifndef BIX_PRESOLVE_LOOSER_QUESTION_H_
#define BIX_PRESOLVE_LOOSER_QUESTION_H_

#include <optional>
#include <string_view>
#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "presolve/presolve.h"

namespace bix {

// Another question, perhaps far easier, whose optimum is no lower than the
// instance's.
class LooserQuestion {
 public:
  virtual ~LooserQuestion() = default;

  // As a method.
  virtual std::string_view name() const = 0;

  // All that follows needs this done, and graph() to be other than null.
  virtual Job Prepare() { return {}; }
  virtual const Graph* graph() const = 0;
  virtual const Problem& problem() const = 0;
  // Takes its values to the instance's.
  virtual ValueScale scale() const { return {}; }

  // One try to make an answer of the instance from one of its own; empty if it
  // fails.
  virtual std::vector<Vertex> Adapt(const Route& route,
                                    Random& random) const = 0;
  // How many tries are worth making.
  virtual int tries() const { return 1; }
};

}  // namespace bix

#endif  // BIX_PRESOLVE_LOOSER_QUESTION_H_
