// What the factories of Graph require. Each throws InputError.
#ifndef BIX_GRAPH_CHECKS_H_
#define BIX_GRAPH_CHECKS_H_

#include <cstdint>

#include "base/text.h"
#include "bix/error.h"
#include "bix/graph.h"

namespace bix {

inline constexpr const char* kTooManyDigits =
    " have too many digits to be summed exactly in 64 bits; round them";

inline void CheckSize(std::int64_t count, std::int64_t limit,
                      const char* what) {
  if (count < 0 || count > limit) {
    throw InputError(
        Cat("a graph may have up to ", limit, " ", what, ", not ", count));
  }
}

inline void CheckVertex(Vertex v, std::int64_t vertex_count) {
  if (v < 0 || v >= vertex_count) {
    throw InputError(Cat("there is no vertex ", v, " in a graph of ",
                         vertex_count, " vertices"));
  }
}

inline void CheckDecimals(int decimals, const char* what) {
  if (decimals < 0 || decimals > kMaxDecimals) {
    throw InputError(Cat(what, " may have up to ", kMaxDecimals,
                         " decimals, not ", decimals));
  }
}

}  // namespace bix

#endif  // BIX_GRAPH_CHECKS_H_
