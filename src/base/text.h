// Small string helpers for names and messages.
#ifndef BIX_BASE_TEXT_H_
#define BIX_BASE_TEXT_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "absl/strings/str_cat.h"

namespace bix {

// absl::StrCat that also takes std::string_view, as Debian's Abseil does not.
template <class... Parts>
std::string Cat(const Parts&... parts) {
  const auto adapt = []<class Part>(const Part& part) -> decltype(auto) {
    if constexpr (std::is_same_v<Part, std::string_view>) {
      return absl::string_view(part.data(), part.size());
    } else {
      return (part);
    }
  };
  return absl::StrCat(adapt(parts)...);
}

std::string Utf8(char32_t code);
bool IsUtf8(std::string_view bytes);

// With \uXXXX for each character that could command a terminal or spoil XML,
// and for each byte that is not UTF-8.
std::string Printable(std::string_view text);

// The user's text in quotes, shortened and kept to one line, for a message.
std::string Quote(std::string_view text);

std::string_view Trim(std::string_view text);
std::string Lower(std::string_view text);

// `units` times 10^-decimals, exactly, such as "12.5". It may not be negative.
std::string FormatDecimal(std::int64_t units, int decimals);

// Empty unless the whole of `text` is a whole number.
std::optional<std::int64_t> ParseInteger(std::string_view text, int base = 10);

}  // namespace bix

#endif  // BIX_BASE_TEXT_H_
