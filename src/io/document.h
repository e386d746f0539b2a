#ifndef BIX_IO_DOCUMENT_H_
#define BIX_IO_DOCUMENT_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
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

// A text that reads without fault, but could mean two graphs.
class InDoubt : public InputError {
 public:
  using InputError::InputError;
};

inline constexpr std::string_view kSecondGraph =
    "a second graph, or other text, begins here; give each graph a file of its "
    "own";
inline constexpr std::string_view kChangesWithTime =
    "this exists only at certain times, which bix cannot take into account; "
    "export the graph of one time";

// What a reader has to tell the user, as in LoadedGraph.
struct Remarks {
  template <class... Parts>
  void Note(const Parts&... parts) {
    notes.push_back(Cat(parts...));
  }
  // Names the cause, and the flag for each reading. The refusal waits for
  // Settle(), since a plain fault says more, and tells formats apart.
  template <class... Parts>
  void Doubt(std::int64_t line, const Parts&... parts) {
    if (!doubt) doubt = {line, Cat(parts...)};
  }
  // Throws InDoubt, or else appends the remarks to the two lists.
  void Settle(const Document& document, std::vector<std::string>& all_notes,
              std::vector<std::string>& all_warnings) const;

  std::vector<std::string> notes;
  std::vector<std::string> warnings;
  // The first, and its line.
  std::optional<std::pair<std::int64_t, std::string>> doubt;
};

// A source as UTF-8 with "\n" between lines, however it was saved. Every reader
// starts from one.
class Document {
 public:
  // Throws InputError for data that is not text.
  explicit Document(const Source& source, const std::string& encoding = "");

  const std::string& name() const { return name_; }
  // In lower case, without the dot or any ".gz" or the like.
  std::string extension() const;
  std::string_view text() const { return text_; }
  // If so, text() is as it was saved, in the encoding that it declares.
  bool left_to_xml_parser() const { return left_to_xml_parser_; }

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
  std::string name_;
  std::string text_;
  bool left_to_xml_parser_ = false;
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
