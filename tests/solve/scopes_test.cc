// Each method and rule, on every combination of traits that it declares.
#include <gmock/gmock.h>

#include <map>

#include "methods/bixdfbnb/method.h"
#include "methods/branch_and_cut/method.h"
#include "presolve/plain_question.h"
#include "presolve/twins.h"
#include "presolve/unconstrained.h"
#include "solve/choose_rules.h"
#include "solve/inner_solve.h"
#include "solve/methods.h"
#include "support/cases.h"
#include "support/soundness_trial.h"

namespace bix {
namespace {

using testing::HasSubstr;

constexpr std::array kEveryKind = {Kind::kPath, Kind::kSnake, Kind::kCycle,
                                   Kind::kCoil, Kind::kTrail, Kind::kCircuit};

// The relaxation's rules tell the planted answer when they act.
bool IsOfTheRelaxation(const Rule& rule) {
  return &rule >= &*std::ranges::find(AllRules(), "clique_rows", &Rule::name);
}

// The rule, and as few others as it takes to keep it on.
Rules Alone(const Rule& rule, const Instance& instance, Traits traits) {
  Rules none = {.window = instance.problem().spread + 1};
  for (const Rule& other : AllRules()) none.*other.on = false;
  for (int others = 0; others < 8; ++others) {
    Rules wanted = none;
    wanted.blocks = (others & 1) != 0;
    wanted.bitboards = (others & 2) != 0;
    wanted.one_cube_root = (others & 4) != 0;
    wanted.*rule.on = true;
    const Rules rules = Applicable(wanted, instance, traits);
    if (rules.*rule.on) return rules;
  }
  return none;
}

class DeclaredScopes : public testing::TestWithParam<Kind> {
 protected:
  // Other questions on links have many combinations, and cubes little to vary,
  // so one seed does.
  void ForEachTrial(
      const std::function<void(const SoundnessTrial&, Traits)>& check) {
    const std::vector<Traits> all = EveryCombination(GetParam());
    for (const Traits traits : all) {
      const int seeds = (traits & trait::kConstraint) != 0 ? 1
                        : is_trail(GetParam()) ||
                                (traits & (trait::kOnLinks | trait::kCube)) == 0
                            ? 6
                        : is_cyclic(GetParam()) ? 3
                                                : 1;
      for (int seed = 0; seed < seeds && !HasFailure(); ++seed) {
        SCOPED_TRACE(testing::Message()
                     << "traits " << traits << ", seed " << seed);
        const SoundnessTrial trial(traits, seed);
        check(trial, traits);
        if (trial.optimum()) check(trial, trial.instance().traits_of_list());
      }
    }
  }

  // Whatever is declared for a question of this kind must have acted on one.
  void ExpectActed(std::string_view name, const Scope& scope) {
    const auto admits = [&](Traits traits) { return scope.Admits(traits); };
    if (std::ranges::any_of(EveryCombination(GetParam()), admits)) {
      EXPECT_GT(acted_[name], 0) << name << " never acted";
    }
  }

  void CheckProvers(const SoundnessTrial& trial, Traits traits) {
    for (const MethodKind* kind : AllProvers()) {
      if (!kind->scope.Admits(traits)) continue;
      SCOPED_TRACE(kind->name);
      const Options options = {.algorithm =
                                   kind->name == "xmm"     ? Algorithm::kXmm
                                   : kind->name == "astar" ? Algorithm::kAstar
                                                           : Algorithm::kAuto};
      const Rules rules = Applicable(ChooseRules(trial.instance(), options),
                                     trial.instance(), traits);
      const auto outcome = trial.Run(kind->make, rules, traits, options);
      if (!outcome) continue;
      if (kind->name == "census") {
        // Sizes alone would allow three vertices of every square.
        acted_[kind->name] += outcome->bound < 11 ? 1 : 0;
        continue;
      }
      // The first only bounds, and the second gives up at a large block.
      EXPECT_TRUE(outcome->proved || kind->name == "degrees" ||
                  kind->name == "blocks");
      acted_[kind->name] += outcome->tight ? 1 : 0;
    }
  }

  void CheckRule(const Rule& rule, const SoundnessTrial& trial, Traits traits) {
    SCOPED_TRACE(rule.name);
    Rules rules = Alone(rule, trial.instance(), traits);
    ASSERT_TRUE(rules.*rule.on);
    const auto with = trial.Run(bixdfbnb::kMethod.make, rules, traits);
    EXPECT_TRUE(with->proved);
    if (acted_[rule.name] > 0) return;
    rules.*rule.on = false;
    const auto without = trial.Run(bixdfbnb::kMethod.make, rules, traits);
    // Sets of bits make the same tree, at another cost.
    acted_[rule.name] +=
        with->work.expansions != without->work.expansions ||
        with->first_bound != without->first_bound ||
        (rule.name == "bit_sets" && with->work.effort != without->work.effort);
  }

  void CheckTwins(const SoundnessTrial& trial) {
    const auto make = [](const Context& context) {
      return MakeTwins(context, /*edges_per_link=*/0);
    };
    const Traits traits = trial.instance().traits();
    if (const auto outcome = trial.Run(make, SoundFor(traits), traits))
      acted_["twins"] += outcome->tight ? 1 : 0;
  }

  std::map<std::string_view, int> acted_;
};
INSTANTIATE_TEST_SUITE_P(Slow, DeclaredScopes, testing::ValuesIn(kEveryKind),
                         [](const auto& info) {
                           return std::string(to_string(info.param));
                         });

TEST_P(DeclaredScopes, HoldForEachMethodAlone) {
  ForEachTrial([&](const SoundnessTrial& trial, Traits traits) {
    CheckProvers(trial, traits);
    for (const Rule& rule : AllRules())
      acted_[rule.name] += trial.HasActed(rule.name) ? 1 : 0;
    acted_["branching"] += trial.HasActed("branching") ? 1 : 0;
  });
  for (const MethodKind* kind : AllProvers())
    ExpectActed(kind->name, kind->scope);
  for (const Rule& rule : AllRules()) {
    if (IsOfTheRelaxation(rule)) ExpectActed(rule.name, rule.scope);
  }
  ExpectActed("branching", branch_and_cut::kMethod.scope);
}

TEST_P(DeclaredScopes, HoldForEachRuleOfTheSearchAlone) {
  ForEachTrial([&](const SoundnessTrial& trial, Traits traits) {
    for (const Rule& rule : AllRules()) {
      if (!IsOfTheRelaxation(rule) && rule.scope.Admits(traits))
        CheckRule(rule, trial, traits);
    }
  });
  for (const Rule& rule : AllRules()) {
    if (!IsOfTheRelaxation(rule)) ExpectActed(rule.name, rule.scope);
  }
}

TEST_P(DeclaredScopes, HoldForEachChangeOfQuestion) {
  ForEachTrial([&](const SoundnessTrial& trial, Traits traits) {
    if (traits != trial.instance().traits()) return;
    CheckTwins(trial);
    if (trial.extension()) {
      const Options options = {.threads = 1, .extension = trial.extension()};
      EXPECT_EQ(ValueOf(solve(trial.graph(), trial.problem(), options)),
                trial.optimum());
      return;
    }
    const Presolve presolve(trial.graph(), trial.problem());
    if (&presolve.instance().graph() != &trial.graph()) {
      ++acted_["reduction"];
      EXPECT_EQ(
          ValueOf(solve(trial.graph(), trial.problem(),
                        {.algorithm = Algorithm::kBixdfbnb, .threads = 1})),
          trial.optimum());
    }
    if (const auto looser = WithoutConstraints(presolve, Random(1))) {
      ++acted_["unconstrained"];
      EXPECT_GE(
          ValueOf(solve(looser->graph(), looser->problem(), {.threads = 1})),
          trial.optimum());
    }
  });
  ExpectActed("twins", kScopeOfTwins);
  ExpectActed("reduction", PlainQuestion::kScope);
  ExpectActed("unconstrained", kScopeOfUnconstrained);
}

TEST(Scopes, TheCombinationsHaveEveryTrait) {
  Traits all = trait::kLists;
  for (const Kind kind : kEveryKind) {
    for (const Traits traits : EveryCombination(kind)) all |= traits;
  }
  EXPECT_EQ(all, (Traits{1} << trait::kCount) - 1);
}

TEST(Scopes, AdmitNoNewTrait) {
  constexpr Traits kNew = Traits{1} << trait::kCount;
  for (const Rule& rule : AllRules())
    EXPECT_FALSE(rule.scope.Admits(rule.scope.needs | kNew)) << rule.name;
  for (const MethodKind* kind : AllProvers())
    EXPECT_FALSE(kind->scope.Admits(kind->scope.needs | kNew)) << kind->name;
}

// What the planted answer says first, with a rule forced on.
std::string FirstLoss(const MethodKind& kind, bool Rules::*forced,
                      Traits traits) {
  for (int seed = 0; seed < 2000; ++seed) {
    const SoundnessTrial trial(traits, seed);
    Rules rules = ChooseRules(trial.instance(), {});
    rules.bit_sets = false;
    rules.*forced = true;
    try {
      trial.Run(kind.make, rules, traits);
    } catch (const std::logic_error& error) {
      return error.what();
    }
  }
  return "nothing is lost";
}

TEST(PlantedAnswer, CatchesOrderCutsOnATrail) {
  using namespace trait;
  EXPECT_THAT(FirstLoss(branch_and_cut::kMethod, &Rules::order_cuts,
                        kTrail | kOnLinks | kFreeEnd | kArcs | kConflicts),
              HasSubstr("lost by: order_cuts"));
}

TEST(PlantedAnswer, CatchesOtherRulesOutsideTheirScopes) {
  using namespace trait;
  EXPECT_THAT(FirstLoss(branch_and_cut::kMethod, &Rules::clique_rows, kFreeEnd),
              HasSubstr("lost by: clique_rows"));
  EXPECT_THAT(FirstLoss(bixdfbnb::kMethod, &Rules::bitboards, kCube | kFreeEnd),
              HasSubstr("lost by: the search's bounds"));
}

}  // namespace
}  // namespace bix
