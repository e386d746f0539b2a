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
  if (bytes.size() > kTarMark && bytes.substr(kTarMark).starts_with("ustar") &&
      bytes[kTarMark - 1] == 0)
    return "a tar archive; unpack it with tar -xf";
  return nullptr;
}

}  // namespace

void Remarks::Settle(const Document& document,
                     std::vector<std::string>& all_notes,
                     std::vector<std::string>& all_warnings) const {
  if (doubt) throw InDoubt(Cat(document.At(doubt->first), ": ", doubt->second));
  all_notes.insert(all_notes.end(), notes.begin(), notes.end());
  all_warnings.insert(all_warnings.end(), warnings.begin(), warnings.end());
}

Document::Document(const Source& source, const std::string& encoding)
    : name_(source.name) {
  const std::string unpacked = IsPacked(source.bytes) ? Unpacked(source) : "";
  const std::string& bytes = IsPacked(source.bytes) ? unpacked : source.bytes;
  if (const char* const kind = BinaryKind(bytes)) Fail(0, "this is ", kind);
  const bool is_unnamed = encoding.empty();
  left_to_xml_parser_ = is_unnamed && bytes.starts_with("<?xml");
  if (left_to_xml_parser_) {
    text_ = bytes;
  } else if (const auto converted = ToUtf8(bytes, encoding)) {
    text_ = Normalised(*converted);
  } else if (is_unnamed) {
    Fail(0,
         "this is not text in UTF-8; name its encoding, as in "
         "--encoding windows-1252");
  } else {
    Fail(0, "the file cannot be decoded as ", Quote(encoding));
  }
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos)
    Fail(LineAt(zero),
         "this is not a text file: it has a zero byte; for UTF-16 with no "
         "byte-order mark, give --encoding utf-16le");
}

std::string Document::extension() const {
  std::filesystem::path path = Lower(name_);
  if (IsOneOf(path.extension().string(), ".gz .bz2 .xz .zst"))
    path = path.stem();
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
