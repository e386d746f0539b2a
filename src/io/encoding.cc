#include "io/encoding.h"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "base/text.h"

namespace bix {

std::optional<std::string> ToUtf8(std::string_view bytes,
                                  const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string text(3 * bytes.size(), '\0');
  // iconv only reads its input, but is not declared so.
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  if (iconv(converter, &in, &in_left, &out, &out_left) != 0)
    return std::nullopt;
  text.resize(text.size() - out_left);
  return text;
}

const char* WideEncoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.size() < 2) return nullptr;
  if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0))
    return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0))
    return "UTF-16BE";
  return nullptr;
}

std::string DeclaredEncoding(std::string_view bytes) {
  constexpr std::size_t kLongestDeclaration = 200;
  std::string_view rest = Trim(bytes.substr(0, kLongestDeclaration));
  rest = rest.substr(0, rest.starts_with("<?xml") ? rest.find('>') : 0);
  const std::size_t open = rest.find_first_of("'\"", rest.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string_view name =
      rest.substr(open + 1, rest.find(rest[open], open + 1) - open - 1);
  return Lower(name).starts_with("utf") ? "" : std::string(name);
}

bool IsAscii(std::string_view bytes) {
  std::uint64_t seen = 0;
  for (std::uint64_t word = 0; bytes.size() >= sizeof word;
       bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    seen |= word;
  }
  for (const char c : bytes) seen |= static_cast<unsigned char>(c);
  return (seen & 0x8080808080808080) == 0;
}

// The checks of ToUtf8(bytes, "UTF-8") let through code points past Unicode's.
bool IsUtf8(std::string_view bytes) {
  if (IsAscii(bytes)) return true;
  const auto beyond_unicode = [](unsigned char a, unsigned char b) {
    return a > 0xF4 || (a == 0xF4 && b >= 0x90);
  };
  return ToUtf8(bytes, "UTF-8") &&
         std::ranges::adjacent_find(bytes, beyond_unicode) == bytes.end();
}

std::string Folded(std::string_view text) {
  if (IsAscii(text)) return Lower(text);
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
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  // The end-of-file mark of DOS.
  if (text.ends_with('\x1A')) text.remove_suffix(1);
  if (text.find('\r') == std::string_view::npos && IsAscii(text))
    return std::string(text);
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::size_t special = i;
    while (special < text.size() && text[special] != '\r' &&
           text[special] != '\xEF' && text[special] != '\xC2')
      ++special;
    if (special > i) {
      plain += text.substr(i, special - i);
      i = special - 1;
    } else if (text[i] == '\r') {
      const std::size_t next =
          std::min(text.find_first_not_of('\r', i), text.size());
      if (!text.substr(next).starts_with('\n')) plain.append(next - i, '\n');
      i = next - 1;
    } else if (text.substr(i).starts_with(kByteOrderMark)) {
      i += 2;
    } else if (text.substr(i).starts_with("\xC2\xA0")) {
      plain += ' ';
      ++i;
    } else {
      plain += text[i];
    }
  }

  return plain;
}

}  // namespace bix
