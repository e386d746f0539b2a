#include "solve/methods.h"

#include <array>
#include <utility>

#include "base/text.h"
#include "bix/error.h"
#include "methods/best_first/method.h"
#include "methods/bixdfbnb/method.h"
#include "methods/blocks/method.h"
#include "methods/branch_and_cut/method.h"
#include "methods/circuit_codes/method.h"
#include "methods/crystals/method.h"
#include "methods/detours/method.h"
#include "methods/elimination/method.h"
#include "methods/lagrangian/method.h"
#include "methods/local_search/method.h"
#include "methods/strong_components/method.h"
#include "methods/subcubes/density.h"
#include "methods/subcubes/method.h"

namespace bix {
namespace {

// The prover that takes the search's place, or null.
const MethodKind* NamedProver(const Context& context) {
  if (context.subcubes_alone()) return &subcubes::kMethod;
  if (context.options.algorithm == Algorithm::kAstar)
    return &best_first::kAstar;
  if (context.options.algorithm == Algorithm::kXmm) return &best_first::kXmm;
  return nullptr;
}

// For the list too, since it would be refused only after the proof.
void CheckTakes(const MethodKind& kind, const Context& context) {
  const Traits traits = context.options.all.empty()
                            ? context.instance.traits()
                            : context.instance.traits_of_list();
  if (kind.scope.Admits(traits)) return;
  const Traits lacking = kind.scope.needs & ~traits;
  throw InputError(
      Cat(kind.name,
          context.options.ledger.empty() ? "" : ", which keeps the ledger,",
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
                                          &best_first::kAstar,
                                          &best_first::kXmm};
  return kProvers;
}

Methods MakeMethods(const Context& context) {
  Methods methods;
  const auto add = [&](const MethodKind& kind, bool named = false) {
    auto method = kind.scope.Admits(context.traits()) &&
                          (named || kind.pays(context.instance))
                      ? kind.make(context)
                      : nullptr;
    if (method) methods.push_back(std::move(method));
    return !methods.empty() && methods.back()->name() == kind.name;
  };
  if (context.automatic()) {
    for (const MethodKind* kind : AllProvers()) {
      if (kind != &best_first::kAstar && kind != &best_first::kXmm) add(*kind);
    }
  } else if (const MethodKind* const named = NamedProver(context)) {
    CheckTakes(*named, context);
    add(*named, /*named=*/true);
  }
  if (methods.empty()) {
    CheckTakes(bixdfbnb::kMethod, context);
    add(bixdfbnb::kMethod);
  }
  if (!context.automatic() && !context.subcubes_alone()) return methods;
  // Where crystals grow, general local search falls far short of them.
  if (!add(crystals::kMethod)) add(local_search::kMethod);
  add(circuit_codes::kMethod);
  add(detours::kMethod);
  return methods;
}

Value BoundByDensity(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  if (dimension < subcubes::kLeastCubeWithDensity) return kUnbounded;
  return subcubes::MostVerticesInCube(dimension) - (instance.cyclic() ? 0 : 1);
}

}  // namespace bix
