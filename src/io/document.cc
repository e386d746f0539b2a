#include "io/document.h"

#include <iconv.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <optional>
#include <sstream>

#include "base/file/unpacker.h"

namespace bix {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

// Empty if the bytes are not valid in that encoding.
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

// Goes by the byte-order mark, or else by where the first character has zeros.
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

// The checks of ToUtf8(bytes, "UTF-8") let through code points past Unicode's.
bool IsUtf8(std::string_view bytes) {
  if (std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; }))
    return true;
  const auto beyond_unicode = [](unsigned char a, unsigned char b) {
    return a > 0xF4 || (a == 0xF4 && b >= 0x90);
  };
  return ToUtf8(bytes, "UTF-8") &&
         std::ranges::adjacent_find(bytes, beyond_unicode) == bytes.end();
}

// Every kind of line ending becomes "\n", and a no-break space a plain one.
// Byte-order marks are dropped wherever they are, since joined files keep them.
std::string Normalised(std::string_view text) {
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
  // The end-of-file mark of DOS.
  if (plain.ends_with('\x1A')) plain.pop_back();
  return plain;
}

std::string Unpacked(const Source& source) {
  std::istringstream stream(source.bytes);
  std::string bytes;
  for (Unpacker unpacker(stream, source.name); unpacker.AppendTo(bytes);) {
  }
  return bytes;
}

// What a file that is known not to be text is, and what to do about it.
const char* BinaryKind(std::string_view bytes) {
  constexpr std::size_t kTarMark = 257;
  if (bytes.starts_with("PK\x03\x04"))
    return "a spreadsheet workbook (xlsx or ods), or a zip archive; save the "
           "sheet as CSV, or unzip it";
  if (bytes.starts_with("\xD0\xCF\x11\xE0"))
    return "an Excel spreadsheet workbook (xls); save the sheet as CSV";
  if (bytes.starts_with("BZh") && bytes.find("1AY&SY") == 4)
    return "compressed with bzip2; pipe it through bzcat";
  if (bytes.starts_with("\xFD"
                        "7zXZ"))
    return "compressed with xz; pipe it through xzcat";
  if (bytes.starts_with("\x28\xB5\x2F\xFD"))
    return "compressed with zstd; pipe it through zstdcat";
  if (bytes.size() > kTarMark && bytes.substr(kTarMark).starts_with("ustar") &&
      bytes[kTarMark - 1] == 0)
    return "a tar archive; unpack it with tar -xf";
  return nullptr;
}

}  // namespace

Document::Document(const Source& source) : name_(source.name) {
  const std::string unpacked = IsGzip(source.bytes) ? Unpacked(source) : "";
  const std::string& bytes = IsGzip(source.bytes) ? unpacked : source.bytes;
  if (const char* const kind = BinaryKind(bytes)) Fail(0, "this is ", kind);
  const char* const wide = WideEncoding(bytes);
  legacy_encoding_ = wide == nullptr && !IsUtf8(bytes);
  if (wide != nullptr || legacy_encoding_) {
    const auto converted = ToUtf8(bytes, wide != nullptr ? wide : "CP1252");
    if (!converted)
      Fail(0, "this is not text in UTF-8, UTF-16 or Windows-1252");
    text_ = Normalised(*converted);
  } else {
    text_ = Normalised(bytes);
  }
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
    Fail(LineAt(zero), "this is not a text file: it has a zero byte");
  }
}

std::string Document::extension() const {
  std::filesystem::path path = Lower(name_);
  if (path.extension() == ".gz") path = path.stem();
  const std::string dotted = path.extension();
  return dotted.empty() ? dotted : dotted.substr(1);
}

std::int64_t Document::LineAt(std::size_t offset) const {
  return 1 + std::ranges::count(text().substr(0, offset), '\n');
}

void Document::CheckLength(std::size_t bytes, std::int64_t line) const {
  if (bytes > kMaxRowBytes)
    Fail(line, "this line is longer than the limit of ", kMaxRowBytes >> 20,
         " MiB for a row");
}

bool LineReader::NextOrBlank(Line& line) {
  while (!rest_.empty()) {
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    line = {Trim(rest_.substr(0, end)), ++number_, rest_.substr(0, end)};
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (line.text.empty() ||
        comments_.find(line.text[0]) == std::string_view::npos)
      return true;
  }
  return false;
}

bool LineReader::Next(Line& line) {
  while (NextOrBlank(line)) {
    if (!line.text.empty()) return true;
  }
  return false;
}

bool LineReader::NextShort(Line& line) {
  const bool found = Next(line);
  if (found) document_->CheckLength(line.text.size(), line.number);
  return found;
}

std::vector<std::string_view> Words(std::string_view text,
                                    std::string_view separators,
                                    std::size_t most) {
  std::vector<std::string_view> words;
  words.reserve(4);
  // find_first_of() would call a function for each character.
  const auto separates = [&](char c) {
    return std::ranges::find(separators, c) != separators.end();
  };
  for (std::size_t end = 0;;) {
    std::size_t start = end;
    while (start < text.size() && separates(text[start])) ++start;
    if (start == text.size() || words.size() == most) return words;
    for (end = start; end < text.size() && !separates(text[end]);) ++end;
    words.push_back(text.substr(start, end - start));
  }
}

}  // namespace bix
