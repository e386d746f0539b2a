#ifndef BIX_SOLVE_START_H_
#define BIX_SOLVE_START_H_

#include <vector>

#include "bix/options.h"
#include "model/instance.h"
#include "model/rules.h"
#include "portfolio/incumbent.h"

namespace bix {

// Gives the incumbent what is known before any search: the user's answer, the
// path of one vertex, and an upper bound. Returns a snake for local search to
// build on, or nothing. Throws InputError if `start` is of no use.
std::vector<Vertex> Begin(const Instance& instance, const Options& options,
                          const Rules& rules, Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_SOLVE_START_H_
