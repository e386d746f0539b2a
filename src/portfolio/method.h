// A solve is a few methods around one incumbent. Some raise its answer, and
// some lower its upper bound. Beside running, a method may have the abilities
// of saving.h and forecast.h.
#ifndef BIX_PORTFOLIO_METHOD_H_
#define BIX_PORTFOLIO_METHOD_H_

#include <memory>
#include <optional>
#include <string_view>

#include "portfolio/context.h"
#include "portfolio/turn.h"

namespace bix {

// What the schedule expects of a method, until gains or a forecast tell.
enum class Role {
  // It takes near-linear time, and may end the solve. Nothing runs before it.
  kOpener,
  // It is likely to be the one that proves.
  kFavourite,
  // It may prove.
  kOutsider,
  // It only looks for answers.
  kFinder,
};

// Where a method stands on one rank.
struct MethodStatus {
  // No answer that it has still to look at is above this. It is kNoAnswer on a
  // rank that has none of the work.
  Value bound = kUnbounded;
  // The most threads that it could use now; 0 if it has nothing to do.
  int width = 0;
  // It costs so much to start that the others should first have this effort.
  Effort delay = 0;
  // The effort that a finder needs before a lack of gains counts against it.
  Effort warm_up = 0;
  // It has nothing to do because it has done all that it can, and not for a
  // lack of memory.
  bool exhausted = false;
};

class Method;

inline bool Always(const Instance& /*instance*/) { return true; }
inline bool Never(const Instance& /*instance*/) { return false; }

// What a method declares of itself. Which ones run is decided from this alone.
struct MethodKind {
  // As results, progress and checkpoints call it.
  std::string_view name;
  // One that takes a list offers every answer above a cutoff that does not
  // rise.
  Scope scope;
  // Whether it is worth running unasked. That decides only the speed.
  bool (*pays)(const Instance& instance);
  // For a question in its scope. Returns null for a size that it cannot take.
  std::unique_ptr<Method> (*make)(const Context& context);
  Role role = Role::kOutsider;
  // The algorithm that makes it the only prover, and whether finders then run.
  std::optional<Algorithm> algorithm = {};
  bool with_finders = false;
  // Whether it is Certifying, and the one to ask for a certificate.
  bool (*certifies)(const Instance& instance) = Never;
  // A bound that takes no search, and holds whether or not the method runs.
  Value (*first_bound)(const Instance& instance, const Rules& rules) = nullptr;
  // Whether, with Options::part, it takes on just that share.
  bool (*takes_share)(const Instance& instance) = Never;
};

// A new method has no work until Begin(), which only rank 0 calls. Only Run()
// is ever called while another method works.
class Method {
 public:
  Method(std::string_view name, Role role) : name_(name), role_(role) {}
  explicit Method(const MethodKind& kind) : Method(kind.name, kind.role) {}
  virtual ~Method() = default;

  std::string_view name() const { return name_; }
  Role role() const { return role_; }
  bool proves() const { return role_ != Role::kFinder; }
  // Null if it lacks that ability.
  template <class Ability>
  Ability* As() {
    return dynamic_cast<Ability*>(this);
  }

  // Takes on the whole problem.
  virtual void Begin() {}
  // Works until the turn is over, or until it has nothing to do.
  virtual Work Run(const Turn& turn) = 0;
  virtual MethodStatus Synchronize() = 0;

  // It may have dropped any work whose answers are no better than this. So its
  // bound, and what it saves, say nothing of those.
  virtual Value pruned_up_to() const { return kNoAnswer; }
  virtual Footprint footprint() const { return {}; }

 private:
  std::string_view name_;
  Role role_;
};

template <class Derived>
std::unique_ptr<Method> Make(const Context& context) {
  return std::make_unique<Derived>(context);
}

}  // namespace bix

#endif  // BIX_PORTFOLIO_METHOD_H_
