#ifndef BIX_IMPROVE_REHEATING_H_
#define BIX_IMPROVE_REHEATING_H_

#include <vector>

#include "base/job.h"
#include "base/random.h"
#include "method/incumbent.h"
#include "space/instance.h"

namespace bix {

// Anneals the best answer again and again, without end, each time at a random
// heat. For snakes and coils with no weights, conflicts or fixed vertices, or
// on a symmetric cube. `seed`, if not empty, is a snake to work on as well.
Job Reheat(const Instance& instance, std::vector<Vertex> seed, Random random,
           Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_IMPROVE_REHEATING_H_
