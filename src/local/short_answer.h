#ifndef BIX_LOCAL_SHORT_ANSWER_H_
#define BIX_LOCAL_SHORT_ANSWER_H_

#include <vector>

#include "base/random.h"
#include "portfolio/method.h"

namespace bix {

// Some answer, in linear time, for local search to start from; or nothing, if a
// random try finds none. A cycle's given vertex comes first.
// A simple path or cycle in a whole cube is a longest one.
std::vector<Vertex> ShortAnswer(const Instance& instance, Random& random);

// In a large graph, other methods are a long time in reaching a first answer.
void OfferShortAnswer(const Context& context);

}  // namespace bix

#endif  // BIX_LOCAL_SHORT_ANSWER_H_
