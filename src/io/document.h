#ifndef BIX_IO_DOCUMENT_H_
#define BIX_IO_DOCUMENT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {

struct Line {
  std::string_view text;
  // From 1.
  std::int64_t number = 0;
};

// A source as UTF-8 with "\n" between lines, however it was saved. Every reader
// starts from one.
class Document {
 public:
  // Throws InputError for data that is not text.
  explicit Document(const Source& source);

  const std::string& name() const { return name_; }
  // In lower case, without the dot.
  std::string extension() const;
  std::string_view text() const { return text_; }
  // Whether the bytes were not Unicode, and were taken as Windows-1252.
  bool legacy_encoding() const { return legacy_encoding_; }

  std::int64_t LineAt(std::size_t offset) const;

  // Line 0 stands for the whole file.
  template <class... Parts>
  [[noreturn]] void Fail(std::int64_t line, const Parts&... parts) const {
    throw InputError(
        Cat(name_, line > 0 ? Cat(":", line) : "", ": ", parts...));
  }

 private:
  std::string name_;
  std::string text_;
  bool legacy_encoding_ = false;
};

// Reads a document's lines, each without the space around it.
class LineReader {
 public:
  // Skips the lines that begin with one of the characters in `comments`.
  explicit LineReader(const Document& document, std::string_view comments = "")
      : rest_(document.text()), comments_(comments) {}

  // Both return false at the end. Only the second stops at blank lines.
  bool Next(Line& line);
  bool NextOrBlank(Line& line);

 private:
  std::string_view rest_;
  std::string_view comments_;
  std::int64_t number_ = 0;
};

// The runs of characters between those in `separators`.
std::vector<std::string_view> Words(std::string_view text,
                                    std::string_view separators = " \t");

}  // namespace bix

#endif  // BIX_IO_DOCUMENT_H_
