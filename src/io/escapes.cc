#include "io/escapes.h"

#include <libxml/HTMLparser.h>
#include <unicode/unistr.h>

#include <optional>

#include "base/text.h"
#include "io/python.h"

namespace bix {
namespace {

std::optional<char32_t> Entity(std::string_view name) {
  if (!name.starts_with('#')) {
    const htmlEntityDesc* const known = htmlEntityLookup(
        reinterpret_cast<const xmlChar*>(std::string(name).c_str()));
    return known != nullptr ? std::optional<char32_t>(known->value)
                            : std::nullopt;
  }
  const std::int64_t code =
      (name.starts_with("#x") ? ParseInteger(name.substr(2), 16)
                              : ParseInteger(name.substr(1)))
          .value_or(0);
  return code > 0 && code <= 0x10FFFF
             ? std::optional(static_cast<char32_t>(code))
             : std::nullopt;
}

}  // namespace

std::string Unescaped(std::string_view literal) {
  const std::string_view text = PlainValue(literal);
  if (text.size() == literal.size() ||
      text.find('\\') == std::string_view::npos)
    return std::string(text);
  const icu::UnicodeString meant =
      icu::UnicodeString::fromUTF8(text).unescape();
  std::string plain;
  meant.toUTF8String(plain);
  // A broken escape, or half a surrogate pair, would make two names one.
  const bool whole =
      !plain.empty() && icu::UnicodeString::fromUTF8(plain) == meant;
  return whole ? plain : std::string(text);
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
