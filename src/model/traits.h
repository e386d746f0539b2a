// What sets one kind of question apart from another. Every method, bound, cut,
// reduction and symmetry rule has a Scope, which lists the traits that it is
// sound for, and is off for a question with any other. So a new trait turns
// them all off, until each has been argued and tested for it.
#ifndef BIX_MODEL_TRAITS_H_
#define BIX_MODEL_TRAITS_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

#include "bix/extension.h"
#include "bix/graph.h"
#include "bix/problem.h"

namespace bix {

// A set of the bits below. With none, the question is a simple path in an
// undirected graph without weights.
using Traits = std::uint32_t;

namespace trait {

inline constexpr Traits kClosed = 1 << 0;
inline constexpr Traits kInduced = 1 << 1;
inline constexpr Traits kTrail = 1 << 2;

inline constexpr Traits kFreeEnd = 1 << 3;
// One end is fixed and the other is not; or a closed answer has a given vertex.
inline constexpr Traits kFixedVertex = 1 << 4;
inline constexpr Traits kFixedEnds = 1 << 5;
// A simple path's ends are fixed at one vertex, which is then the only answer.
inline constexpr Traits kLoneVertex = 1 << 6;

inline constexpr Traits kArcs = 1 << 7;
// Some edge weighs other than 1.
inline constexpr Traits kWeights = 1 << 8;
inline constexpr Traits kZeroWeights = 1 << 9;
inline constexpr Traits kConflicts = 1 << 10;
// They can allow a path, and rule out its reverse.
inline constexpr Traits kOneWayConflicts = 1 << 11;

// Answers choose links: it is a trail, or has one of the next four.
inline constexpr Traits kOnLinks = 1 << 12;
inline constexpr Traits kCaps = 1 << 13;
inline constexpr Traits kEndSets = 1 << 14;
inline constexpr Traits kRequired = 1 << 15;
inline constexpr Traits kVertexWeights = 1 << 16;

inline constexpr Traits kCube = 1 << 17;
inline constexpr Traits kBlockedCube = 1 << 18;
inline constexpr Traits kSpread = 1 << 19;
inline constexpr Traits kSymmetric = 1 << 20;

// Every optimal answer is wanted; or one of each set of copies under a cube's
// symmetries.
inline constexpr Traits kList = 1 << 21;
inline constexpr Traits kListOfShapes = 1 << 22;

// An extension may refuse answers. It may tell a path from its reverse, or from
// its symmetric copies; and what may follow a head can depend on the way there.
inline constexpr Traits kConstraint = 1 << 23;
inline constexpr Traits kSeesDirection = 1 << 24;
inline constexpr Traits kSeesSymmetry = 1 << 25;
inline constexpr Traits kSeesHistory = 1 << 26;

// The answer's first step or more are given. Its first vertex is then fixed.
inline constexpr Traits kPrefix = 1 << 27;

inline constexpr int kCount = 28;

// Shorthand for scopes. A new trait joins none of these, since it would then
// pass for tested.
inline constexpr Traits kAnyEnds =
    kFreeEnd | kFixedVertex | kFixedEnds | kLoneVertex;
inline constexpr Traits kAnyWeights = kWeights | kZeroWeights;
inline constexpr Traits kAnyConflicts = kConflicts | kOneWayConflicts;
inline constexpr Traits kAnyCube = kCube | kBlockedCube;
inline constexpr Traits kPlain = kClosed | kInduced | kAnyEnds | kArcs |
                                 kAnyWeights | kAnyConflicts | kAnyCube;
inline constexpr Traits kSimpleOnLinks =
    kOnLinks | kCaps | kEndSets | kRequired | kVertexWeights;
inline constexpr Traits kAnyOnLinks = kSimpleOnLinks | kTrail;
inline constexpr Traits kCodes = kSpread | kSymmetric;
inline constexpr Traits kLists = kList | kListOfShapes;
inline constexpr Traits kEvenConstraint = kConstraint | kSeesHistory;
inline constexpr Traits kAnyConstraint =
    kEvenConstraint | kSeesDirection | kSeesSymmetry;
// Exceptions, for what counts on a cube's symmetries to bring a prefix.
inline constexpr std::array<Traits, 2> kPrefixWithEnd = {kPrefix | kFixedEnds,
                                                         kPrefix | kLoneVertex};

}  // namespace trait

// The questions that something is sound for.
struct Scope {
  constexpr bool Admits(Traits traits) const {
    const auto has = [&](Traits all) { return (traits & all) == all; };
    return has(needs) && Foreign(traits) == 0 &&
           std::ranges::none_of(
               except, [&](Traits mix) { return mix != 0 && has(mix); });
  }
  constexpr Traits Foreign(Traits traits) const {
    return traits & ~(needs | takes);
  }

  // A question must have all of the first, and may have any of the second.
  Traits needs = 0;
  Traits takes = 0;
  // Traits that it takes apart, but not together.
  std::array<Traits, 2> except = {};
};

// All but those of a list or an extension. The problem's vertices must exist.
Traits TraitsOf(const Graph& graph, const Problem& problem);
Traits TraitsOf(const Promises& promises);
// Of an edge with that weight.
Traits TraitsOf(Weight weight);

// The lowest of them, in words such as "conflicts".
std::string_view FirstInWords(Traits traits);

}  // namespace bix

#endif  // BIX_MODEL_TRAITS_H_
