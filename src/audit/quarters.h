// A half has four quarters: the parent, the member, and one above each.
#ifndef BIX_AUDIT_QUARTERS_H_
#define BIX_AUDIT_QUARTERS_H_

#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "audit/steps.h"

namespace bix::auditor {

// A set in a k-cube. The same bit stands for the same place in every quarter.
using Places = std::uint32_t;

struct Layer {
  // Its vertices, and those of them that have room for another neighbour.
  Places held, open;
};

// By size; by the ends of the quarter and of the one below it, if the other
// upper quarter were empty; and by the open vertices that that one could meet.
using Quarters = std::map<std::tuple<int, int, int>, std::vector<Layer>>;

// All that could lie above the base's low quarter, or for side 1 its high one,
// in a half of the class; and perhaps some more.
Quarters ListQuarters(const LengthRules& rules, Word base, int side);

}  // namespace bix::auditor

#endif  // BIX_AUDIT_QUARTERS_H_
