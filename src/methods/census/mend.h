#ifndef BIX_METHODS_CENSUS_MEND_H_
#define BIX_METHODS_CENSUS_MEND_H_

#include "methods/census/pool.h"

namespace bix::census {

// Brings the pool's patterns down to about the ceiling, and disturbs little
// else: each that is too high in turn moves the multipliers by the least that
// will do. Under a sharp maximum, a few such patterns would take all of a
// descent's steps.
Job Mend(const Scoring& origin, const Pool& pool, double ceiling, Crew& crew,
         Reals& multipliers);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_MEND_H_
