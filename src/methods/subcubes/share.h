#ifndef BIX_METHODS_SUBCUBES_SHARE_H_
#define BIX_METHODS_SUBCUBES_SHARE_H_

#include <optional>
#include <string>

#include "bix/share.h"
#include "methods/subcubes/family.h"

namespace bix::subcubes {

// Which halves of a whole class belong to the share; none, if it is empty.
// Classes are dealt out in turn. The few with the largest bases can each cost
// as much as a share, so they are first cut into parts, for several shares.
std::optional<Pattern> PatternInShare(const Level& level, const Part& whole,
                                      WorkShare share);

// The same in two builds only if they deal alike.
const std::string& DealingDigest();

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_SHARE_H_
