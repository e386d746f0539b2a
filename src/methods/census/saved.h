// The census in checkpoints and messages. Each loader throws InputError for
// what does not fit.
#ifndef BIX_METHODS_CENSUS_SAVED_H_
#define BIX_METHODS_CENSUS_SAVED_H_

#include "methods/census/course.h"
#include "portfolio/saving.h"

namespace bix::census {

State SaveProof(const Proof& proof);
Proof LoadProof(const State& saved, Course& course);

State SaveStanding(const Course::Standing& standing);
Course::Standing LoadStanding(const State& saved, const Catalogue& catalogue);

State SavePass(const Sweep& sweep);
Pass LoadPass(const State& saved, Course& course);

State SaveHaul(const Haul& haul);
Haul LoadHaul(const State& saved, const Catalogue& catalogue);

}  // namespace bix::census

#endif  // BIX_METHODS_CENSUS_SAVED_H_
