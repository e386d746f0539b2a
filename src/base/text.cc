#include "base/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "absl/strings/ascii.h"

namespace bix {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

// Takes one character off the front; or one byte, if they make none.
std::optional<char32_t> TakeCharacter(std::string_view& text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                       std::ssize(text), &code);
  text.remove_prefix(std::max<utf8proc_ssize_t>(size, 1));
  return size > 0 ? std::optional<char32_t>(code) : std::nullopt;
}

// Controls, line breaks, changes of writing direction, and what XML forbids.
bool IsUnsafe(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) ||
         (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

}  // namespace

std::string Utf8(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes = {};
  return {bytes.data(), bytes.data() + utf8proc_encode_char(
                                           static_cast<utf8proc_int32_t>(code),
                                           bytes.data())};
}

bool IsUtf8(std::string_view bytes) {
  while (!bytes.empty()) {
    if (absl::ascii_isascii(bytes[0])) {
      bytes.remove_prefix(1);
    } else if (!TakeCharacter(bytes)) {
      return false;
    }
  }
  return true;
}

std::string Printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::string_view before = text;
    const std::optional<char32_t> code = TakeCharacter(text);
    if (code && !IsUnsafe(*code)) {
      safe += before.substr(0, before.size() - text.size());
    } else {
      absl::StrAppend(&safe, "\\u",
                      absl::Hex(std::uint32_t{code.value_or(kReplacement)},
                                absl::kZeroPad4));
    }
  }
  return safe;
}

std::string Quote(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::string quoted = "'";
  for (const char c : text) {
    const bool continues_a_character = (c & 0xC0) == 0x80;
    if (quoted.size() > kLongest && !continues_a_character) {
      quoted += "...";
      break;
    }
    quoted += c;
  }
  return Printable(quoted) + "'";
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

std::string FormatDecimal(std::int64_t units, int decimals) {
  std::string digits = std::to_string(units);
  if (decimals == 0) return digits;
  digits.insert(0, std::max<std::int64_t>(decimals + 1 - std::ssize(digits), 0),
                '0');
  digits.insert(digits.size() - decimals, 1, '.');
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

std::optional<std::int64_t> ParseInteger(std::string_view text, int base) {
  std::int64_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number, base);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

}  // namespace bix
