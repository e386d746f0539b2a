#ifndef BIX_SEARCH_DFS_FOLLOW_PLANTED_H_
#define BIX_SEARCH_DFS_FOLLOW_PLANTED_H_

#include "portfolio/planted_answer.h"
#include "search/dfs/search_space.h"

namespace bix {

// Checks that the moves and bounds of a search keep the answer. A search would
// stop looking for it on finding another as good, so this goes down the tree by
// the answer's own steps, with the highest cutoff that it beats. Symmetry may
// rightly keep only a copy, and is left out.
void FollowPlanted(const SearchSpace& space, const PlantedAnswer& planted);

}  // namespace bix

#endif  // BIX_SEARCH_DFS_FOLLOW_PLANTED_H_
