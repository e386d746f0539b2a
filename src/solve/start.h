#ifndef BIX_SOLVE_START_H_
#define BIX_SOLVE_START_H_

#include "bix/options.h"
#include "model/instance.h"
#include "model/rules.h"
#include "portfolio/context.h"
#include "portfolio/incumbent.h"

namespace bix {

// Gives the incumbent what is known before any search: the user's answer, the
// path of one vertex, and an upper bound. Returns any snakes for local search
// to build on. Throws InputError if `start` is of no use.
SeedSnakes Begin(const Instance& instance, const Options& options,
                 const Rules& rules, Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_SOLVE_START_H_
