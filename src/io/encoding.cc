#include "io/encoding.h"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <memory>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "base/text.h"

namespace bix {

std::optional<std::string> ToUtf8(std::string_view bytes,
                                  const std::string& encoding) {
  const auto size = static_cast<std::int32_t>(bytes.size());
  UErrorCode error = U_ZERO_ERROR;
  const char* const name =
      encoding.empty()
          ? ucnv_detectUnicodeSignature(bytes.data(), size, nullptr, &error)
          : encoding.c_str();
  const icu::LocalUConverterPointer converter(
      ucnv_open(name != nullptr ? name : "UTF-8", &error));
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr,
                      nullptr, nullptr, &error);
  const icu::UnicodeString wide(bytes.data(), size, converter.getAlias(),
                                error);
  if (U_FAILURE(error)) return std::nullopt;
  std::string text;
  return std::move(wide.toUTF8String(text));
}

std::string Folded(std::string_view text) {
  if (std::ranges::all_of(text, absl::ascii_isascii)) return Lower(text);
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(
      reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
      &bytes,
      static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT |
                                     UTF8PROC_CASEFOLD | UTF8PROC_IGNORE |
                                     UTF8PROC_LUMP));
  const std::unique_ptr<void, void (*)(void*)> owner(bytes, std::free);
  return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

std::string Normalised(std::string_view text) {
  // The end-of-file mark of DOS.
  if (text.ends_with('\x1A')) text.remove_suffix(1);
  // Python's csv module writes the first of these on Windows.
  return absl::StrReplaceAll({text.data(), text.size()}, {{"\r\r\n", "\n"},
                                                          {"\r\n", "\n"},
                                                          {"\r", "\n"},
                                                          {"\xEF\xBB\xBF", ""},
                                                          {"\xC2\xA0", " "}});
}

}  // namespace bix
