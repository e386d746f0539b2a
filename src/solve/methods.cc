#include "solve/methods.h"

#include <utility>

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

Methods MakeMethods(const Context& context) {
  Methods methods;
  const auto add = [&](MethodMaker* make) {
    auto method = make(context);
    if (!method || (context.incumbent.lists() && !method->finds_all()))
      return false;
    methods.push_back(std::move(method));
    return true;
  };
  if (context.instance.network() != nullptr) {
    for (MethodMaker* make : {bixdfbnb::MakeMethod, branch_and_cut::MakeMethod,
                              detours::MakeMethod})
      add(make);
    return methods;
  }
  add(subcubes::MakeMethod);
  add(best_first::MakeMethod);
  // BiXDFBnB stands aside only for a prover that the user has named.
  if (methods.empty() || context.automatic()) add(bixdfbnb::MakeMethod);
  add(blocks::MakeMethod);
  add(elimination::MakeMethod);
  add(strong_components::MakeMethod);
  add(branch_and_cut::MakeMethod);
  add(lagrangian::MakeMethod);
  // Where crystals grow, general local search falls far short of them.
  if (!add(crystals::MakeMethod)) add(local_search::MakeMethod);
  add(circuit_codes::MakeMethod);
  return methods;
}

Value BoundOfMethods(const Instance& instance) {
  const int dimension = instance.graph().dimension();
  if (!instance.induced() || dimension < 5) return kUnbounded;
  return subcubes::MostVerticesInCube(dimension) - (instance.cyclic() ? 0 : 1);
}

}  // namespace bix
