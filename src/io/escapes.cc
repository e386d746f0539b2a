#include "io/escapes.h"

#include <optional>
#include <utility>

#include "base/text.h"
#include "io/python.h"

namespace bix {
namespace {

std::optional<char32_t> Entity(std::string_view name) {
  for (const auto& [known, c] : {std::pair("amp", U'&'),
                                 {"quot", U'"'},
                                 {"lt", U'<'},
                                 {"gt", U'>'},
                                 {"apos", U'\''}}) {
    if (name == known) return c;
  }
  if (!name.starts_with('#')) return std::nullopt;
  const std::int64_t code =
      (name.starts_with("#x") ? ParseInteger(name.substr(2), 16)
                              : ParseInteger(name.substr(1)))
          .value_or(0);
  return code > 0 && code <= 0x10FFFF
             ? std::optional(static_cast<char32_t>(code))
             : std::nullopt;
}

// Takes one escape off the front, if the text begins with one.
std::optional<char32_t> TakeEscape(std::string_view& text) {
  constexpr std::string_view kLetters = "\\'\"/bfnrt";
  constexpr std::string_view kMeanings = "\\'\"/\b\f\n\r\t";
  if (text.size() < 2 || text[0] != '\\') return std::nullopt;
  const std::size_t digits = text[1] == 'x'   ? 2
                             : text[1] == 'u' ? 4
                             : text[1] == 'U' ? 8
                                              : 0;
  const std::size_t letter = kLetters.find(text[1]);
  const std::int64_t code =
      letter != std::string_view::npos
          ? kMeanings[letter]
          : ParseInteger(text.substr(2, digits), 16).value_or(0);
  if (code <= 0 || code > 0x10FFFF || text.size() < 2 + digits)
    return std::nullopt;
  text.remove_prefix(2 + digits);
  return static_cast<char32_t>(code);
}

}  // namespace

std::string Unescaped(std::string_view literal) {
  std::string_view text = PlainValue(literal);
  if (text.size() == literal.size()) return std::string(text);
  std::string plain;
  while (!text.empty()) {
    std::string_view rest = text;
    std::optional<char32_t> code = TakeEscape(rest);
    // JSON writes a character past U+FFFF as two surrogates.
    if (code >= 0xD800U && code < 0xE000U) {
      const char32_t low = TakeEscape(rest).value_or(0);
      code = code < 0xDC00U && low >= 0xDC00 && low < 0xE000
                 ? std::optional<char32_t>(0x10000 + ((*code - 0xD800) << 10) +
                                           (low - 0xDC00))
                 : std::nullopt;
    }
    plain += code ? Utf8(*code) : std::string(1, text[0]);
    text = code ? rest : text.substr(1);
  }
  return plain;
}

std::string WithoutEntities(std::string_view text) {
  constexpr std::size_t kLongest = 12;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, kLongest).find(';')
                                           : std::string_view::npos;
    const auto code = end == std::string_view::npos
                          ? std::nullopt
                          : Entity(text.substr(1, end - 1));
    plain += code ? Utf8(*code) : std::string(1, text[0]);
    text.remove_prefix(code ? end + 1 : 1);
  }
  return plain;
}

}  // namespace bix
