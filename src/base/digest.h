#ifndef BIX_BASE_DIGEST_H_
#define BIX_BASE_DIGEST_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "absl/strings/str_cat.h"

namespace bix {

// XXH64 with seed 0. Unlike absl::Hash, it is the same in every process.
std::uint64_t StableHash(std::string_view bytes);

// That hash in hexadecimal.
std::string Checksum(std::string_view bytes);
// Of the pieces, end to end.
std::string Checksum(std::span<const std::string_view> pieces);

// The checksum of some numbers. It hashes their decimal text, so that it is the
// same on every machine.
class Digest {
 public:
  template <class... Numbers>
  void Add(Numbers... numbers) {
    (absl::StrAppend(&text_, numbers, " "), ...);
  }
  std::string Finish() const { return Checksum(text_); }

 private:
  std::string text_;
};

}  // namespace bix

#endif  // BIX_BASE_DIGEST_H_
