#include "solve/methods.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.h"
#include "bix/error.h"
#include "methods/best_first/method.h"
#include "methods/bixdfbnb/method.h"
#include "methods/blocks/method.h"
#include "methods/branch_and_cut/method.h"
#include "methods/census/method.h"
#include "methods/circuit_codes/method.h"
#include "methods/crystals/method.h"
#include "methods/detours/method.h"
#include "methods/elimination/method.h"
#include "methods/lagrangian/method.h"
#include "methods/local_search/method.h"
#include "methods/strong_components/method.h"
#include "methods/subcubes/method.h"

namespace bix {
namespace {

// The prover that takes the search's place, or null.
const MethodKind* NamedProver(const Context& context) {
  for (const MethodKind* kind : AllProvers()) {
    if (context.options.algorithm != Algorithm::kAuto
            ? kind->algorithm == context.options.algorithm
            : WantsCertificate(context.options) &&
                  kind->certifies(context.instance))
      return kind;
  }
  return nullptr;
}

// For the list too, since it would be refused only after the proof.
void CheckTakes(const MethodKind& kind, const Context& context) {
  const Traits traits = context.options.all.empty()
                            ? context.traits()
                            : context.instance.traits_of_list();
  if (context.options.part && !kind.takes_share(context.instance))
    throw InputError(Cat(kind.name,
                         " cannot split this proof for --part; auto "
                         "and bixdfbnb can, without --ledger"));
  if (kind.scope.Admits(traits)) return;
  const Traits lacking = kind.scope.needs & ~traits;
  throw InputError(
      Cat(kind.name,
          WantsCertificate(context.options) ? ", which records the proof," : "",
          lacking != 0 ? " takes only " : " does not take ",
          FirstInWords(lacking != 0 ? lacking : kind.scope.Foreign(traits)),
          "; auto and bixdfbnb take any problem"));
}

}  // namespace

std::span<const MethodKind* const> AllProvers() {
  static constexpr std::array kProvers = {&subcubes::kMethod,
                                          &bixdfbnb::kMethod,
                                          &blocks::kMethod,
                                          &elimination::kMethod,
                                          &strong_components::kMethod,
                                          &branch_and_cut::kMethod,
                                          &lagrangian::kMethod,
                                          &census::kMethod,
                                          &best_first::kAstar,
                                          &best_first::kXmm};
  return kProvers;
}

Methods MakeMethods(const Context& context) {
  const Options& options = context.options;
  Methods methods;
  const MethodKind* const named = NamedProver(context);
  const auto add = [&](const MethodKind& kind) {
    // A finder promises no whole list, so it may serve any.
    const Traits traits = kind.role == Role::kFinder ? context.instance.traits()
                                                     : context.traits();
    auto method = kind.scope.Admits(traits) &&
                          (&kind == named || kind.pays(context.instance))
                      ? kind.make(context)
                      : nullptr;
    if (!method) return false;
    methods.push_back(std::move(method));
    return true;
  };
  const bool chosen = options.algorithm != Algorithm::kAuto;
  if (context.automatic()) {
    for (const MethodKind* kind : AllProvers()) add(*kind);
  } else if (named != nullptr) {
    CheckTakes(*named, context);
    add(*named);
  } else if (!chosen) {
    // Each prover splits in its own way, so a share can have only one.
    for (const MethodKind* kind : AllProvers()) {
      if (kind->takes_share(context.instance) && add(*kind)) break;
    }
  }
  if (methods.empty()) {
    CheckTakes(bixdfbnb::kMethod, context);
    add(bixdfbnb::kMethod);
  }
  if (named != nullptr ? chosen && !named->with_finders
                       : chosen || options.paper)
    return methods;
  if (context.incumbent.lists()) {
    // The others build on the best answer alone, and so find few.
    if (!options.list.empty() && !options.part && !add(crystals::kMethod))
      add(circuit_codes::kMethod);
    return methods;
  }
  // Where crystals grow, general local search falls far short of them.
  if (!add(crystals::kMethod)) add(local_search::kMethod);
  add(circuit_codes::kMethod);
  add(detours::kMethod);
  return methods;
}

Value LeastFirstBound(const Instance& instance, const Rules& rules) {
  Value bound = kUnbounded;
  for (const MethodKind* kind : AllProvers()) {
    if (kind->first_bound != nullptr)
      bound = std::min(bound, kind->first_bound(instance, rules));
  }
  return bound;
}

}  // namespace bix
