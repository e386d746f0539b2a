#include "io/escapes.h"

#include <optional>
#include <utility>

#include "base/text.h"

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

}  // namespace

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
