// Long snakes and coils in big cubes, by annealing under a symmetry.
//
// The best snakes are regular, like crystals, and annealing a whole big cube
// finds only glass. Folded by a group of symmetries, the cube is small enough
// to crystallise in milliseconds. So a campaign anneals under many random
// groups, and then unfolds the best results one generator at a time. Each
// unfolding doubles the snake, and a short anneal has to join the two copies.
#ifndef BIX_IMPROVE_UNFOLDING_H_
#define BIX_IMPROVE_UNFOLDING_H_

#include "base/job.h"
#include "base/random.h"
#include "method/incumbent.h"

namespace bix {

// Runs ever longer campaigns, without end. For snakes and coils on a symmetric
// cube.
Job AnnealByUnfolding(int dimension, Random random, Incumbent& incumbent);

}  // namespace bix

#endif  // BIX_IMPROVE_UNFOLDING_H_
