// A solve is a few methods around one incumbent. Some raise its answer, and
// some lower its upper bound. This is all that the driver knows of any of them.
#ifndef BIX_PORTFOLIO_METHOD_H_
#define BIX_PORTFOLIO_METHOD_H_

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.h"
#include "bix/options.h"
#include "bix/solve.h"
#include "model/rules.h"
#include "portfolio/incumbent.h"
#include "portfolio/memory.h"
#include "portfolio/turn.h"

namespace bix {

// What a solve gives each of its methods. It outlives them.
struct Context {
  // A sequence of its own for each rank, resumed run, name and lane.
  Random RandomFor(std::string_view name, int lane = 0) const;

  // Only subcubes can keep a ledger, so no other method may end the proof.
  bool subcubes_alone() const {
    return options.algorithm == Algorithm::kSubcubes || !options.ledger.empty();
  }

  // Whether the user left the choice of methods to bix.
  bool automatic() const {
    return options.algorithm == Algorithm::kAuto && !options.paper &&
           !subcubes_alone();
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
  // A snake of the user's to build on, or empty.
  std::vector<Vertex> seed = {};
  int rank = 0;
  // How many runs this one continues.
  std::int64_t earlier_runs = 0;
};

// How far a method has come towards a proof.
struct Forecast {
  double effort_done = 0;
  double effort_left = 0;
  // Whether `effort_left` is often far too high.
  bool doubtful = false;
  // The part of the margin that it will then have closed, if it proves in
  // stages.
  double stage = 1;
  // How much time it would have others spend on answers, for each part of its
  // own.
  double wish_for_answers = 0;
  // Whether the efforts are only those of ruling out its present bound.
  bool for_one_length = false;
  // Whether they only steer the schedule, and rest on no measurement.
  bool placeholder = false;
};

// Where a method stands on one rank, or on all of them together.
struct MethodStatus {
  // No answer that it has still to look at is above this. It is kNoAnswer on a
  // rank that has none of the work.
  Value bound = kUnbounded;
  // The most threads that it could use now; 0 if it has nothing to do.
  int width = 0;
  // The pieces of work that other ranks could take.
  std::int64_t pieces = 0;
  std::optional<Forecast> forecast = {};
  // The effort that it needs before a lack of gains should count against it.
  Effort warm_up = 0;
  // It costs so much to start that the others should first have this effort.
  Effort delay = 0;
  // The driver fills this in from Method::pruned_up_to(). Ranks may differ in
  // it, so it has to travel with the bound.
  Value pruned_up_to = kNoAnswer;
  // Whether it is likely to be the one that proves, until a forecast tells.
  bool favourite = false;
  // Whether it takes near-linear time, and may end the solve. Nothing else runs
  // before it.
  bool goes_first = false;
};

// Part of a method's work, in a checkpoint or on its way to another rank. Large
// tables go in as binary values.
using State = nlohmann::json;

// A new method has no work. On rank 0 it then gets either Begin() or the parts
// that a checkpoint holds; other ranks get theirs from Share(). Only Run() is
// ever called while another method works.
class Method {
 public:
  virtual ~Method() = default;

  // As results, progress and checkpoints call it.
  virtual std::string_view name() const = 0;
  // False for one that only looks for answers.
  virtual bool proves() const { return true; }

  // It may have dropped any work whose answers are no better than this. So its
  // bound, and what it saves, say nothing of those.
  virtual Value pruned_up_to() const { return kNoAnswer; }

  virtual Footprint footprint() const { return {}; }

  // Takes on the whole problem.
  virtual void Begin() {}
  // Works until the turn is over, or until it has nothing to do.
  virtual Work Run(const Turn& turn) = 0;
  virtual MethodStatus Synchronize() = 0;

  // All of its work, or null for none.
  virtual State Save() const;
  // Adds a part to its work. Throws InputError, with words that can follow a
  // checkpoint's name, if the part does not fit.
  virtual void Load(const State& /*part*/) {}
  // Gives up about half of its pieces, if it has two or more.
  virtual State Share();
  // A part that rank 0 should load too, or null; and from rank 0, one for all
  // the others.
  virtual State TakeNews();

  // A record of its proof that others can check, if it keeps one. `parts` are
  // what all ranks have saved, and it has proved `bound`.
  virtual std::optional<std::string> Record(const std::vector<State>& /*parts*/,
                                            Value /*bound*/) const {
    return std::nullopt;
  }

  // The cost of the whole proof, sampled for one turn, if it can tell.
  virtual std::optional<Estimate> EstimateProof(const Turn& /*turn*/) {
    return std::nullopt;
  }
};

// What a method declares of itself.
struct MethodKind {
  std::string_view name;
  // One that takes a list offers every answer above a cutoff that does not
  // rise.
  Scope scope;
  // Whether it is worth running unasked. That decides only the speed.
  bool (*pays)(const Instance& instance);
  // For a question in its scope. Returns null for a size that it cannot take.
  std::unique_ptr<Method> (*make)(const Context& context);
};

inline bool Always(const Instance& /*instance*/) { return true; }

template <class Derived>
std::unique_ptr<Method> Make(const Context& context) {
  return std::make_unique<Derived>(context);
}

}  // namespace bix

#endif  // BIX_PORTFOLIO_METHOD_H_
