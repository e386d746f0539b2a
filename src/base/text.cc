#include "base/text.h"

#include <charconv>

#include "absl/strings/ascii.h"

namespace bix {

std::string Quote(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::string quoted = "'";
  for (const char c : text) {
    const bool continues_a_character = (c & 0xC0) == 0x80;
    if (quoted.size() > kLongest && !continues_a_character) {
      quoted += "...";
      break;
    }
    quoted += absl::ascii_iscntrl(c) ? ' ' : c;
  }
  return quoted + "'";
}

std::string_view Trim(std::string_view text) {
  const auto is_space = [](char c) { return absl::ascii_isspace(c); };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string Lower(std::string_view text) {
  return absl::AsciiStrToLower({text.data(), text.size()});
}

std::optional<std::int64_t> ParseInteger(std::string_view text, int base) {
  std::int64_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number, base);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

}  // namespace bix
