#ifndef BIX_METHODS_CENSUS_EXACT_FIT_H_
#define BIX_METHODS_CENSUS_EXACT_FIT_H_

#include "methods/census/pool.h"

namespace bix::census {

// Sets the multipliers that give the lowest bound on the pool's patterns, by
// linear programming. That is only quick for a few hundred identities. `origin`
// serves for the question and the catalogue alone.
Job FitExactly(const Scoring& origin, const Pool& pool, Reals& multipliers);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_EXACT_FIT_H_
