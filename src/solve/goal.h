#ifndef BIX_SOLVE_GOAL_H_
#define BIX_SOLVE_GOAL_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "bix/result.h"
#include "presolve/presolve.h"
#include "solve/checkpoint.h"
#include "solve/methods.h"

namespace bix {

// The result of a verified answer, or of none, under the incumbent's bound.
Result ResultWith(const Presolve& presolve, const Verdict& best,
                  const Incumbent& incumbent);

// What a driver runs its methods for: the optimum, or a list of answers.
class Goal {
 public:
  virtual ~Goal() = default;

  // Tells the context and its incumbent what is known, and makes the methods.
  virtual Methods Start(Context& context) = 0;

  // One checkpoint holds the work of every goal. This goes before the names of
  // this one's methods there.
  virtual std::string_view prefix() const = 0;
  // The expansions that led up to this goal.
  virtual std::int64_t earlier_expansions() const = 0;

  // Of the best answer, on any scale.
  virtual Value value() const = 0;

  // To and from a checkpoint.
  virtual Knowledge Known() const = 0;
  virtual void Learn(Knowledge known, std::int64_t expansions) = 0;

  // The result so far. The driver adds the counts and times of its own run.
  virtual Result Describe(bool resumed) = 0;

  // Finishes any file of its own. Says why, if an earlier one stays.
  virtual std::optional<std::string> ConcludeFile() { return std::nullopt; }
};

}  // namespace bix

#endif  // BIX_SOLVE_GOAL_H_
