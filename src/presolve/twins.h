// Twins are vertices with the same neighbours, such as words with the same
// first and last letters. A path need only say how often it visits each class
// of twins, which is a trail:
//
// - Each class is a junction, with one arc out of it for each of its vertices.
// - Those arcs lead to a second junction, which all classes with the same
//   successors share.
// - From there, arcs lead on to each class that can follow: one for each of its
//   vertices, with the weight of the heaviest edge between the two classes.
//
// Every simple path or cycle gives such a trail that is no lighter, however the
// vertices are divided. So hashes may choose the classes. For true twins the
// converse holds too.
#ifndef BIX_PRESOLVE_TWINS_H_
#define BIX_PRESOLVE_TWINS_H_

#include <memory>

#include "base/job.h"
#include "presolve/reduction.h"

namespace bix {

inline constexpr Scope kScopeOfTwins = {
    0, trait::kClosed | trait::kAnyEnds | trait::kArcs | trait::kAnyWeights};

// A trail with fewer edges of the graph than this for each link saves too
// little.
inline constexpr int kEdgesPerLinkOfTwins = 2;

// Whether the instance is in that scope, and has enough edges to try.
bool MayHaveTwins(const Instance& instance,
                  int edges_per_link = kEdgesPerLinkOfTwins);

// Sets `trail`, unless it would save too little.
Job FindTrailOfTwins(const Instance& instance,
                     std::unique_ptr<Reduction>& trail,
                     int edges_per_link = kEdgesPerLinkOfTwins);

}  // namespace bix

#endif  // BIX_PRESOLVE_TWINS_H_
