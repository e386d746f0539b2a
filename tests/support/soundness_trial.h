#ifndef BIX_TESTS_SUPPORT_SOUNDNESS_TRIAL_H_
#define BIX_TESTS_SUPPORT_SOUNDNESS_TRIAL_H_

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "model/user_extension.h"
#include "portfolio/method.h"
#include "support/random_extension.h"
#include "support/recipes.h"

namespace bix {

// A random question with its optima by brute force, one of which is planted.
class SoundnessTrial {
 public:
  using Maker = std::function<std::unique_ptr<Method>(const Context&)>;
  using Answers =
      std::set<std::pair<std::vector<Vertex>, std::vector<std::int64_t>>>;

  // What one method did alone.
  struct Outcome {
    Value first_bound = kUnbounded;
    Value bound = kUnbounded;
    Work work = {};
    // Whether its bound came down to the optimum.
    bool tight = false;
    // And whether it found that too.
    bool proved = false;
  };

  SoundnessTrial(Traits traits, std::uint64_t seed);

  const Graph& graph() const { return question_.first; }
  const Problem& problem() const { return question_.second; }
  // Null without a constraint.
  const ExtensionFactory& extension() const { return factory_; }
  const Instance& instance() const { return instance_; }
  std::optional<Weight> optimum() const { return optimum_; }
  bool HasActed(std::string_view rule) const {
    return planted_ && planted_->HasActed(rule);
  }

  // Runs the method until it has nothing to do, with the rules as they are
  // given, and expects all that it claims to be true. `traits` are those of the
  // instance, or of its list. Nothing if the method does not take this size.
  std::optional<Outcome> Run(const Maker& make, const Rules& rules,
                             Traits traits, const Options& options = {}) const;

 private:
  void FindOptima();
  void Add(const Route& route, Answers& answers) const;

  Random random_;
  const std::pair<Graph, Problem> question_;
  const RandomExtension constraint_;
  const ExtensionFactory factory_;
  const std::unique_ptr<UserExtension> extension_;
  const Instance instance_;
  std::optional<Weight> optimum_;
  Answers optima_;
  std::optional<PlantedAnswer> planted_;
};

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_SOUNDNESS_TRIAL_H_
