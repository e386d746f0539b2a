#ifndef BIX_TESTS_METHODS_CENSUS_DEFINITIONS_H_
#define BIX_TESTS_METHODS_CENSUS_DEFINITIONS_H_

#include <memory>

#include "base/random.h"
#include "methods/census/scoring.h"

namespace bix::census {

// Each multiplier is from -`largest` to `largest`, with a scale of 1000.
inline Scoring RandomScoring(Cube cube, int subcube, int spread, int largest,
                             Random& random) {
  const auto catalogue = std::make_shared<Catalogue>(subcube, spread);
  Scoring::Multipliers multipliers(catalogue->identities().size());
  for (auto& multiplier : multipliers)
    multiplier = random.Below(2 * largest + 1) - largest;
  return {cube, catalogue, 1000, multipliers};
}

}  // namespace bix::census

#endif  // BIX_TESTS_METHODS_CENSUS_DEFINITIONS_H_
