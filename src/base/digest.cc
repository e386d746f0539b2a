#include "base/digest.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace bix {

std::uint64_t StableHash(std::string_view bytes) {
  return XXH64(bytes.data(), bytes.size(), 0);
}

std::string Checksum(std::string_view bytes) {
  return absl::StrCat(absl::Hex(StableHash(bytes), absl::kZeroPad16));
}

}  // namespace bix
