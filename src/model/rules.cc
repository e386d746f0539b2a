// The questions that each rule is sound for. Its argument is beside its code.
#include "model/rules.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_join.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/solve.h"

namespace bix {
namespace trait {
namespace {

// A bound keeps every answer above the cutoff. So it serves a list too, and
// holds for the few answers that a constraint or a prefix may leave.
constexpr Traits kForBounds = kLists | kAnyConstraint | kPrefix;
constexpr Traits kSimpleAnswers = kPlain | kSimpleOnLinks;
constexpr Scope kBitboards = {kCube | kInduced,
                              kClosed | kAnyEnds | kBlockedCube | kForBounds};
// Any vertex of such a cube can be carried to any other. An answer with a
// prefix lies within a copy that is reached, and Unpinning finds it there.
constexpr Traits kMovable = kClosed | kInduced | kFreeEnd | kFixedVertex |
                            kCodes | kListOfShapes | kEvenConstraint | kPrefix;
// That would take an answer from under the extension's eyes.
constexpr std::array<Traits, 2> kImmovable = {kPrefix | kConstraint};
constexpr Traits kRelaxed = kPlain | kAnyOnLinks | kLists;

constexpr std::array kTable = {
    // Bounds of the search. A trail may pass a vertex, and so a block, twice.
    Rule{"blocks", &Rules::blocks, {0, kSimpleAnswers | kForBounds}, true},
    Rule{"parity", &Rules::parity, {0, kSimpleAnswers | kForBounds}, true},
    Rule{"degree",
         &Rules::degree,
         {kInduced, kSimpleAnswers | kCodes | kForBounds},
         true},
    Rule{"y_patterns",
         &Rules::y_patterns,
         {kInduced, kPlain | kForBounds},
         true},
    Rule{"chain", &Rules::chain, {kArcs, kPlain | kForBounds}, true},
    Rule{"bitboards", &Rules::bitboards, kBitboards},
    Rule{"peeling", &Rules::peeling, kBitboards, true},
    Rule{"bit_sets", &Rules::bit_sets, {0, (kPlain & ~kArcs) | kForBounds}},

    // Symmetry keeps one of several equal answers, so a list has only that of
    // a cube. Along links, a state's past matters.
    Rule{"state_table",
         &Rules::state_table,
         {0, kPlain | (kAnyConstraint & ~kSeesHistory) | kPrefix}},
    Rule{"automorphisms",
         &Rules::automorphisms,
         {0, kPlain | kEvenConstraint},
         true},
    Rule{"one_cube_root", &Rules::one_cube_root, {kCube, kMovable, kImmovable}},
    Rule{"windows",
         &Rules::windows,
         {kCube | kInduced, kMovable, kImmovable},
         true},
    Rule{"coil_prefix",
         &Rules::coil_prefix,
         {kCube | kInduced | kClosed,
          kFixedVertex | kListOfShapes | kEvenConstraint}},
    Rule{"ordered_dimensions",
         &Rules::ordered_dimensions,
         {kCube | kInduced, kMovable | kAnyEnds | kBlockedCube},
         true},
    // An extension sees only the vertices, which twins have in common.
    Rule{"twin_links",
         &Rules::twin_links,
         {kOnLinks, kPlain | kAnyOnLinks | kAnyConstraint},
         true},

    // Bounds on the whole answer.
    Rule{"parity_of_ends",
         &Rules::parity_of_ends,
         {0, (kPlain & ~kFreeEnd) | kCodes | kAnyConstraint | kPrefix}},
    Rule{"packing",
         &Rules::packing,
         {kCube | kInduced | kSpread,
          kClosed | kAnyEnds | kSymmetric | kPrefix}},

    // The relaxation.
    Rule{"clique_rows",
         &Rules::clique_rows,
         {kInduced, kSimpleAnswers | kLists}},
    Rule{"cluster_rows", &Rules::cluster_rows, {kCaps, kRelaxed & ~kTrail}},
    Rule{"subtour_cuts", &Rules::subtour_cuts, {0, kRelaxed}},
    // The stretch between two vertices is settled only if each comes once.
    Rule{"order_cuts",
         &Rules::order_cuts,
         {kConflicts, (kSimpleAnswers & ~kClosed) | kLists}},
    Rule{"cap_cuts", &Rules::cap_cuts, {kCaps, kRelaxed}},
    Rule{"odd_cuts", &Rules::odd_cuts, {kTrail, kRelaxed}},
    Rule{"parity_cuts", &Rules::parity_cuts, {0, kRelaxed}},
    Rule{"even_cycles", &Rules::even_cycles, {kClosed, kRelaxed}},
    Rule{"compression", &Rules::compression, {0, kRelaxed}},
    Rule{"fixing", &Rules::fixing, {0, kRelaxed}},
    Rule{"thinning", &Rules::thinning, {0, kPlain | kLists}},
};

}  // namespace
}  // namespace trait

std::span<const Rule> AllRules() { return trait::kTable; }

std::vector<std::string> rule_names() {
  std::vector<std::string> names;
  for (const Rule& rule : AllRules()) names.emplace_back(rule.name);
  return names;
}

Rules Without(const std::vector<std::string>& names, Rules rules) {
  for (const std::string& name : names) {
    const auto rule = std::ranges::find(AllRules(), name, &Rule::name);
    if (rule == AllRules().end())
      throw InputError(Cat("--without takes ",
                           absl::StrJoin(rule_names(), ", "), "; not ",
                           Quote(name)));
    rules.*rule->on = false;
  }
  return rules;
}

Rules SoundFor(Traits traits, Rules rules) {
  for (const Rule& rule : AllRules())
    rules.*rule.on &= rule.scope.Admits(traits);
  return rules;
}

Rules KeepingEveryCopy(Rules rules) {
  for (const Rule& rule : AllRules())
    rules.*rule.on &= rule.scope.Foreign(trait::kList) == 0;
  return rules;
}

}  // namespace bix
