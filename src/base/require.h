#ifndef BIX_BASE_REQUIRE_H_
#define BIX_BASE_REQUIRE_H_

#include <string>
#include <string_view>

#include "bix/error.h"

namespace bix {

// For the user's input; the program's own invariants are asserted.
inline void Require(bool condition, std::string_view otherwise) {
  if (!condition) throw InputError(std::string(otherwise));
}

}  // namespace bix

#endif  // BIX_BASE_REQUIRE_H_
