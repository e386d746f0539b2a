#include "support/soundness_trial.h"

#include <gtest/gtest.h>

#include "bix/verify.h"
#include "solve/start.h"
#include "support/brute_force.h"

namespace bix {

SoundnessTrial::SoundnessTrial(Traits traits, std::uint64_t seed)
    : random_(seed, traits),
      question_(RandomQuestionWith(traits, random_)),
      constraint_(graph(), problem().kind, traits, random_.Bits()),
      factory_(
          (traits & trait::kConstraint) == 0
              ? ExtensionFactory()
              : [this] { return std::make_unique<RandomExtension>(constraint_); }),
      extension_(factory_ ? std::make_unique<UserExtension>(graph(), problem(),
                                                            factory_)
                          : nullptr),
      instance_(graph(), problem(), {}, extension_.get()) {
  FindOptima();
}

void SoundnessTrial::FindOptima() {
  std::vector<Route> best;
  const auto keep = [&](const Route& route, Weight value) {
    if (value < optimum_ ||
        (factory_ && !(instance_.MayEnd(kForward, route.path[0]) &&
                       constraint_.Takes(route.path))) ||
        (instance_.is_code() && !verify_route(graph(), problem(), route).valid))
      return;
    if (std::exchange(optimum_, value) < value) best.clear();
    best.push_back(route);
  };
  if (instance_.on_links()) {
    ForEachRoute(graph(), problem(), [&](const Route& route, Weight value) {
      // Without a budget, a simple path takes the heaviest of repeated edges.
      keep(uses_links(problem()) ? route : Route{route.path}, value);
    });
  } else {
    ForEachAnswer(graph(), problem(),
                  [&](const auto& path, Weight value) { keep({path}, value); });
  }
  for (const Route& route : best) Add(route, optima_);
  if (best.empty()) return;
  const Route& chosen = best[random_.Below(std::ssize(best))];
  planted_.emplace(chosen, *optimum_);
}

void SoundnessTrial::Add(const Route& route, Answers& answers) const {
  Route standard = extension_ ? extension_->InStandardForm(route, *optimum_)
                              : standard_route(graph(), problem(), route);
  answers.emplace(std::move(standard.path), std::move(standard.edges));
}

std::optional<SoundnessTrial::Outcome> SoundnessTrial::Run(
    const Maker& make, const Rules& rules, Traits traits,
    const Options& options) const {
  const Value optimum = optimum_.value_or(kNoAnswer);
  Incumbent incumbent(instance_);
  if (planted_) incumbent.Plant(*planted_);
  Answers listed;
  const bool lists = traits != instance_.traits();
  if (lists) {
    incumbent.PassOn(optimum - 1, [&](const Route& answer) {
      if (instance_.ValueOf(answer) == optimum) Add(answer, listed);
    });
    incumbent.TightenUpperBound(optimum);
    for (Vertex v = 0; v < graph().vertex_count(); ++v) {
      if (instance_.StandsAlone(v)) incumbent.Offer({{v}});
    }
  } else {
    Begin(instance_, options, rules, incumbent);
  }
  const Context context = {instance_, options, rules,
                           incumbent, 1,       MemoryBudget(1 << 26)};
  const std::unique_ptr<Method> method = make(context);
  if (!method) return std::nullopt;

  Outcome outcome = {incumbent.upper_bound()};
  method->Begin();
  // It must find its own way to the end, even once the answer is proved.
  const Incumbent unproved(instance_);
  MethodStatus status;
  while ((status = method->Synchronize()).width > 0) {
    incumbent.TightenUpperBound(std::max(status.bound, incumbent.cutoff()),
                                method->name());
    Round round({.effort = kMillisecond}, unproved);
    outcome.work += method->Run({round});
  }
  incumbent.TightenUpperBound(std::max(status.bound, incumbent.cutoff()),
                              method->name());
  outcome.bound = status.bound;
  outcome.tight = status.bound <= optimum;
  outcome.proved = status.bound <= incumbent.cutoff();
  if (lists) {
    EXPECT_EQ(listed, optima_);
    return outcome;
  }
  EXPECT_GE(std::max(incumbent.upper_bound(), incumbent.value()), optimum);
  if (incumbent.value() != kNoAnswer) {
    const Verdict verdict = verify_route(graph(), problem(), incumbent.best());
    EXPECT_TRUE(verdict.valid && verdict.weight == incumbent.value())
        << verdict.fault;
  }
  return outcome;
}

}  // namespace bix
