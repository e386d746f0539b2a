#include "solve/methods.h"

#include <array>

#include "methods/best_first/method.h"
#include "methods/bixdfbnb/method.h"
#include "methods/branch_and_cut/method.h"
#include "methods/circuit_codes/method.h"
#include "methods/crystals/method.h"
#include "methods/elimination/method.h"
#include "methods/lagrangian/method.h"
#include "methods/local_search/method.h"
#include "methods/strong_components/method.h"
#include "methods/subcubes/method.h"

namespace bix {

Methods MakeMethods(const Context& context) {
  constexpr std::array kMakers = {
      subcubes::MakeMethod,          bixdfbnb::MakeMethod,
      best_first::MakeMethod,        elimination::MakeMethod,
      strong_components::MakeMethod, branch_and_cut::MakeMethod,
      lagrangian::MakeMethod,        local_search::MakeMethod,
      crystals::MakeMethod,          circuit_codes::MakeMethod,
  };
  Methods methods;
  for (MethodMaker* const make : kMakers) {
    auto method = make(context);
    if (method && (method->finds_all() || !context.incumbent.lists()))
      methods.push_back(std::move(method));
  }
  return methods;
}

}  // namespace bix
