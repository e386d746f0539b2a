#include "base/digest.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace bix {

std::uint64_t StableHash(std::string_view bytes) {
  return XXH64(bytes.data(), bytes.size(), 0);
}

std::string Checksum(std::string_view bytes) {
  return Checksum(std::span(&bytes, 1));
}

std::string Checksum(std::span<const std::string_view> pieces) {
  XXH64_state_t state;
  XXH64_reset(&state, 0);
  for (const std::string_view piece : pieces)
    XXH64_update(&state, piece.data(), piece.size());
  return absl::StrCat(absl::Hex(XXH64_digest(&state), absl::kZeroPad16));
}

}  // namespace bix
