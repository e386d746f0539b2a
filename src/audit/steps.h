// The parts of the auditor, in the terms of docs/subcubes.md. Parents lie in a
// k-cube, where k = d - 3, and bases in a (k + 1)-cube.
#ifndef BIX_AUDIT_STEPS_H_
#define BIX_AUDIT_STEPS_H_

#include <atomic>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "audit/sets.h"

namespace bix::auditor {

struct Question {
  bool coil = false;
  int dimension = 0;
  std::optional<int> distance = {};
  // In version 1, each length is ruled out by itself.
  int version = 1;
  // Above 2 only in a census.
  int spread = 2;
  bool UsesFreeEnd() const { return version == 2 && !coil && !distance; }
  bool IsCensus() const { return version == 3; }
  bool ClosesLonger() const { return version == 4; }
};

// Steps 1 to 3: what an answer of one length implies for its half and its base.
struct LengthRules : Question {
  LengthRules(const Question& question, int edges);
  // Whether a half of this size may have c crossings and t of a snake's ends.
  bool Allows(int size, int c, int t) const;
  // The most ends in a half of this size, and the most short pieces in any.
  std::pair<int, int> Limits(int size) const;
  bool KeepsBase(Set base) const;

  int length, vertices = coil ? length : length + 1;
  int least_half = (vertices + 1) / 2, least_base = (least_half + 1) / 2;
  // Each c that step 1 leaves.
  std::vector<int> crossings;
  // Whether each short piece counts against the limit on ends.
  bool short_pieces_count = false;
};
// The lengths to search, so as to rule out all above the bound; longest first.
std::vector<int> LengthsToSearch(const Question& question, int upper_bound);
// How many best facets `x` has in an n-cube, or 0 if the low facet is not one.
int BestFacetsIfLowIsOne(Set x, int n);

// For each size, a number of labelled sets of paths: copies all count. It is
// times kShares, which any number of facets divides, so that shares stay whole.
using Census = std::array<std::atomic<std::int64_t>, 65>;
inline constexpr std::int64_t kShares = 27'720;

// Step 4, for bases of `least` or more vertices; both lists ascend. A class is
// given as its base, and adds the sets that it stands for to the census. The
// rule on lone vertices depends on the length, and is left to KeepsBase.
std::vector<Word> ListParents(int k, int least);
std::vector<Word> ListClasses(int k, Word parent, int least, Census& census);

// The second count. FullerSides maps one of each heap of copies in a k-cube to
// the heap's size. Recount adds the sets whose fuller side is in that heap.
std::map<Word, int> FullerSides(int k, int least);
void Recount(int k, Word side, int copies, int least, Census& census);

// Step 5: visits each half of the class that has this base, once.
void ForEachHalf(const LengthRules& rules, Word base,
                 const std::function<void(Set)>& visit);

// Step 6: a far side that makes the half an answer of exactly this length, or
// with ClosesLonger() of at least this length, if there is one with a c and a t
// that the rules allow.
std::optional<Set> CloseGaps(const LengthRules& rules, Set half);

Word Mix(Word x);
inline Word HashOfHalf(Set half) { return Mix(Mix(Low(half)) + High(half)); }

}  // namespace bix::auditor

#endif  // BIX_AUDIT_STEPS_H_
