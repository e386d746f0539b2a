#ifndef BIX_PORTFOLIO_CONTEXT_H_
#define BIX_PORTFOLIO_CONTEXT_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/random.h"
#include "bix/options.h"
#include "model/rules.h"
#include "portfolio/incumbent.h"
#include "portfolio/memory.h"

namespace bix {

// The user's snakes, to build on.
using SeedSnakes = std::vector<std::vector<Vertex>>;

// What a solve gives each of its methods. It outlives them.
struct Context {
  // A sequence of its own for each rank, resumed run, name and lane.
  Random RandomFor(std::string_view name, int lane = 0) const;

  // Whether the user left the choice of methods to bix.
  bool automatic() const {
    return options.algorithm == Algorithm::kAuto && !options.paper &&
           !WantsCertificate(options) && !options.part;
  }

  Traits traits() const {
    return incumbent.lists() ? instance.traits_of_list() : instance.traits();
  }

  // Saving or loading a table copies it, so with a checkpoint it counts twice.
  std::int64_t WithCopy(std::int64_t bytes) const {
    return options.checkpoint.empty() ? bytes : 2 * bytes;
  }

  const Instance& instance;
  const Options& options;
  const Rules& rules;
  Incumbent& incumbent;
  // The most that a turn can have.
  int threads = 1;
  mutable MemoryBudget memory;
  SeedSnakes seeds = {};
  int rank = 0;
  // How many runs this one continues.
  std::int64_t earlier_runs = 0;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_CONTEXT_H_
