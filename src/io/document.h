#ifndef BIX_IO_DOCUMENT_H_
#define BIX_IO_DOCUMENT_H_

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {

class Document;

struct Line {
  std::string_view text;
  // From 1.
  std::int64_t number = 0;
  std::string_view untrimmed = {};
};

// What a reader has to tell the user, as in LoadedGraph.
struct Remarks {
  template <class... Parts>
  void Note(const Parts&... parts) {
    notes.push_back(Cat(parts...));
  }
  template <class... Parts>
  void Warn(const Parts&... parts) {
    warnings.push_back(Cat(parts...));
  }
  // Warns of text that could have been part of the graph, once for each `what`.
  void PassOver(const Document& document, std::int64_t line,
                std::string_view what, std::string_view advice = "");
  void MoveTo(LoadedGraph& loaded) {
    std::ranges::move(notes, std::back_inserter(loaded.notes));
    std::ranges::move(warnings, std::back_inserter(loaded.warnings));
  }

  std::vector<std::string> notes;
  std::vector<std::string> warnings;
};

// A source as UTF-8 with "\n" between lines, however it was saved. Every reader
// starts from one.
class Document {
 public:
  // Throws InputError for data that is not text.
  explicit Document(const Source& source);

  const std::string& name() const { return name_; }
  // In lower case, without the dot or any ".gz".
  std::string extension() const;
  std::string_view text() const { return text_; }
  // About its encoding.
  const Remarks& remarks() const { return remarks_; }

  std::int64_t LineAt(std::size_t offset) const;

  // Fails if a row is past the limit.
  void CheckLength(std::size_t bytes, std::int64_t line) const;

  // "name:line". Line 0 stands for the whole file.
  std::string At(std::int64_t line) const {
    return line > 0 ? Cat(name_, ":", line) : name_;
  }
  template <class... Parts>
  [[noreturn]] void Fail(std::int64_t line, const Parts&... parts) const {
    throw InputError(Cat(At(line), ": ", parts...));
  }

 private:
  void Decode(std::string_view bytes);

  std::string name_;
  std::string text_;
  Remarks remarks_;
};

// Reads a document's lines, each without the space around it.
class LineReader {
 public:
  // Skips the lines that begin with one of the characters in `comments`.
  explicit LineReader(const Document& document, std::string_view comments = "")
      : document_(&document), rest_(document.text()), comments_(comments) {}

  // Both return false at the end. Only the second stops at blank lines.
  bool Next(Line& line);
  bool NextOrBlank(Line& line);
  // As Next(), for formats that have the limit on a row.
  bool NextShort(Line& line);

 private:
  const Document* document_;
  std::string_view rest_;
  std::string_view comments_;
  std::int64_t number_ = 0;
};

// The runs of characters between those in `separators`.
std::vector<std::string_view> Words(std::string_view text,
                                    std::string_view separators = " \t",
                                    std::size_t most = std::string_view::npos);

// Enough of a line's words to tell what it is, however long it is.
inline std::vector<std::string_view> FirstWords(std::string_view text) {
  return Words(text.substr(0, kMaxRowBytes), " \t", 8);
}

// `words` has a space between each two.
bool IsOneOf(std::string_view word, std::string_view words);

}  // namespace bix

#endif  // BIX_IO_DOCUMENT_H_
