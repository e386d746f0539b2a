#ifndef BIX_BASE_EFFORT_H_
#define BIX_BASE_EFFORT_H_

#include <cstdint>

namespace bix {

// Work done, in rough nanoseconds. It is counted, not timed, so that decisions
// based on it repeat exactly.
using Effort = std::int64_t;

inline constexpr Effort kMillisecond = 1'000'000;
inline constexpr Effort kSecond = 1000 * kMillisecond;

}  // namespace bix

#endif  // BIX_BASE_EFFORT_H_
