// Random cases with exactly the traits that a test asks for.
#ifndef BIX_TESTS_SUPPORT_RECIPES_H_
#define BIX_TESTS_SUPPORT_RECIPES_H_

#include <utility>
#include <vector>

#include "base/random.h"
#include "bix/graph.h"
#include "bix/problem.h"
#include "model/traits.h"

namespace bix {

// Every combination of traits that a question of this kind can have.
std::vector<Traits> EveryCombination(Kind kind);

// As large as brute force allows, so that cuts and branching have work to do.
// A constraint is left to the caller.
std::pair<Graph, Problem> RandomQuestionWith(Traits traits, Random& random);

}  // namespace bix

#endif  // BIX_TESTS_SUPPORT_RECIPES_H_
