#ifndef BIX_METHODS_LOCAL_SEARCH_FIRST_ANSWER_H_
#define BIX_METHODS_LOCAL_SEARCH_FIRST_ANSWER_H_

#include "base/job.h"
#include "base/random.h"
#include "portfolio/incumbent.h"

namespace bix::local_search {

// Offers long answers that each take linear time: the deepest branches of
// depth-first searches, which never come back to a vertex that they have left.
Job OfferFirstAnswers(const Instance& instance, Random random,
                      Incumbent& incumbent);

}  // namespace bix::local_search

#endif  // BIX_METHODS_LOCAL_SEARCH_FIRST_ANSWER_H_
