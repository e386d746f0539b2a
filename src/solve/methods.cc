#include "solve/methods.h"

#include <array>

#include "best_first/best_first.h"
#include "codes/codes.h"
#include "components/components.h"
#include "crystals/crystals.h"
#include "degrees/degrees.h"
#include "eliminate/elimination.h"
#include "improve/local_search.h"
#include "relax/relaxation.h"
#include "search/search.h"
#include "subcubes/subcubes.h"

namespace bix {

Methods MakeMethods(const Context& context) {
  constexpr std::array kMakers = {
      MakeSubcubes,   MakeSearch,     MakeBestFirst, MakeElimination,
      MakeComponents, MakeRelaxation, MakeDegrees,   MakeLocalSearch,
      MakeCrystals,   MakeCodes,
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
