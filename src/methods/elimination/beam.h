#ifndef BIX_METHODS_ELIMINATION_BEAM_H_
#define BIX_METHODS_ELIMINATION_BEAM_H_

#include <cstdint>

#include "methods/elimination/outlook.h"

namespace bix::elimination {

// Keeps the tables of a sweep small. Every answer is then either found, or
// above no promise of a row that was dropped.
struct Beam {
  // Of the rows that wait at a place which the outlook covers, keeps about
  // `width` of the most promising, and none that cannot beat `cutoff`.
  Work Narrow(Table& table, int place, Value cutoff, const Turn& turn);

  const Outlook& outlook;
  std::int64_t width;
  // The highest promise that it has dropped.
  Value dropped = kNoAnswer;
};

}  // namespace bix::elimination

#endif  // BIX_METHODS_ELIMINATION_BEAM_H_
