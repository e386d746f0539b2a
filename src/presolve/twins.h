// Twins are vertices with the same neighbours, such as words with the same
// first and last letters. A path need only say how often it visits each class
// of twins, which is a trail:
//
// - Each class is a junction, with one arc out of it for each of its vertices.
// - Those arcs lead to a second junction, which all classes with the same
// successors share.
// - From there, arcs lead on to each class that can follow: one for each of its
// vertices, with
//   the weight of the heaviest edge between the two classes.
//
// Every simple path or cycle gives such a trail that is no lighter, however the
// vertices are divided. So hashes may choose the classes. For true twins the
// converse holds too.
#ifndef BIX_PRESOLVE_TWINS_H_
#define BIX_PRESOLVE_TWINS_H_

#include <memory>

#include "presolve/looser_question.h"

namespace bix {

inline constexpr Scope kScopeOfTwins = {
    0, trait::kClosed | trait::kAnyEnds | trait::kArcs | trait::kAnyWeights};

// Null outside that scope. It has
// no graph unless the instance has so many edges for each link of the trail.
std::unique_ptr<LooserQuestion> TrailOfTwins(const Instance& instance,
                                             int edges_per_link = 2);

}  // namespace bix

#endif  // BIX_PRESOLVE_TWINS_H_
