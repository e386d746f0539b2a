#ifndef BIX_IO_ROWS_H_
#define BIX_IO_ROWS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/document.h"

namespace bix {

struct Row {
  // Empty if it has no such column.
  std::string_view operator[](std::optional<std::size_t> column) const {
    return column && *column < fields.size() ? fields[*column]
                                             : std::string_view();
  }

  // Unquoted and trimmed. Indentation, and empty fields at the end, are left
  // out.
  std::vector<std::string> fields;
  std::int64_t line = 0;
  bool begins_with_quote = false;
};

// Whether a trimmed line begins with '#', '%' or "//". Unless comments may be
// `tight`, a space must follow.
bool IsComment(std::string_view line, bool tight);

// The next line that is no comment, within the limit on a row. Returns false at
// the end.
inline bool NextRow(LineReader& reader, const ReadOptions& options,
                    Line& line) {
  while (reader.NextShort(line)) {
    if (!IsComment(line.text, options.comments.value_or(true))) return true;
  }
  return false;
}

struct Dialect {
  // 0 to find it. A space stands for any white space.
  char separator = 0;
  // If not, only a mark that a space follows begins a comment.
  bool comments = true;
  // Whether rows may be longer than kMaxRowBytes.
  bool long_rows = false;
};

// Reads a table whose fields are separated by tabs, semicolons, commas, bars or
// spaces, and perhaps quoted as in RFC 4180. It skips blank rows and comments.
// A dictionary runs to the end of the line, and a tuple is one
// field, as in networkx's files. A copy of a reader goes on from the same
// place.
class RowReader {
 public:
  explicit RowReader(const Document& document, Dialect dialect = {});

  const Document& document() const { return *document_; }
  const Dialect& dialect() const { return dialect_; }
  char separator() const { return dialect_.separator; }

  // Returns false at the end.
  bool Next(Row& row);

 private:
  bool NextAsWritten(Row& row);

  const Document* document_;
  std::string_view rest_;
  std::int64_t line_ = 0;
  Dialect dialect_;
  // Of the first rows that begin at the left edge, the most fields.
  std::size_t flush_width_ = 0;
};

}  // namespace bix

#endif  // BIX_IO_ROWS_H_
