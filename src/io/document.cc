#include "io/document.h"

#include <algorithm>
#include <bitset>
#include <filesystem>
#include <optional>
#include <sstream>

#include "base/file/unpacker.h"
#include "io/encoding.h"

namespace bix {
namespace {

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

void Remarks::PassOver(const Document& document, std::int64_t line,
                       std::string_view what, std::string_view advice) {
  constexpr std::size_t kMostWarnings = 20;
  const std::string said =
      Cat(": passed over ", what, advice.empty() ? "" : "; ", advice);
  if (warnings.size() < kMostWarnings &&
      std::ranges::none_of(warnings, [&](const std::string& warning) {
        return warning.ends_with(said);
      }))
    Warn(document.At(line), said);
}

Document::Document(const Source& source) : name_(source.name) {
  const std::string unpacked = IsGzip(source.bytes) ? Unpacked(source) : "";
  const std::string& bytes = IsGzip(source.bytes) ? unpacked : source.bytes;
  if (const char* const kind = BinaryKind(bytes)) Fail(0, "this is ", kind);
  Decode(bytes);
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
    Fail(LineAt(zero), "this is not a text file: it has a zero byte");
  }
}

void Document::Decode(std::string_view bytes) {
  const char* const wide = WideEncoding(bytes);
  std::string encoding = wide != nullptr ? wide : DeclaredEncoding(bytes);
  if (wide == nullptr && IsUtf8(bytes)) {
    // An editor may convert a file, and leave its declaration. Other encodings
    // seldom pass for UTF-8.
    if (!encoding.empty() && !IsAscii(bytes))
      remarks_.Warn("the file declares ", Quote(encoding),
                    ", but is valid UTF-8, and is read as that");
    text_ = Normalised(bytes);
    return;
  }
  const bool is_declared = wide == nullptr && !encoding.empty();
  if (encoding.empty()) {
    encoding = "CP1252";
    remarks_.Note("not UTF-8, so read as Windows-1252");
  }
  const auto converted = ToUtf8(bytes, encoding.c_str());
  if (!converted && is_declared)
    Fail(1, "the file cannot be decoded as ", Quote(encoding),
         ", which it declares");
  if (!converted) Fail(0, "this is not text in UTF-8, UTF-16 or Windows-1252");
  text_ = Normalised(*converted);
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

bool IsOneOf(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = 0;
       (at = words.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') &&
        (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::vector<std::string_view> Words(std::string_view text,
                                    std::string_view separators,
                                    std::size_t most) {
  std::vector<std::string_view> words;
  words.reserve(4);
  // find_first_of() would call a function for each character.
  std::bitset<256> marks;
  for (const unsigned char c : separators) marks[c] = true;
  const auto separates = [&](unsigned char c) -> bool { return marks[c]; };
  for (std::size_t end = 0;;) {
    std::size_t start = end;
    while (start < text.size() && separates(text[start])) ++start;
    if (start == text.size() || words.size() == most) return words;
    for (end = start; end < text.size() && !separates(text[end]);) ++end;
    words.push_back(text.substr(start, end - start));
  }
}

}  // namespace bix
