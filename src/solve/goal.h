#ifndef BIX_SOLVE_GOAL_H_
#define BIX_SOLVE_GOAL_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "bix/result.h"
#include "solve/checkpoint.h"
#include "solve/methods.h"

namespace bix {

// What a driver runs its methods for: the optimum, or the list of all answers
// that are as good.
class Goal {
 public:
  virtual ~Goal() = default;

  // Tells the context and its incumbent what is known, and makes the methods.
  virtual Methods Start(Context& context) = 0;

  // One checkpoint holds the work of both goals. This goes before the names of
  // this one's methods there.
  virtual std::string_view prefix() const = 0;
  // The expansions that led up to this goal.
  virtual std::int64_t earlier_expansions() const = 0;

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
