#ifndef BIX_IO_TSPLIB_FILE_H_
#define BIX_IO_TSPLIB_FILE_H_

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/document.h"

namespace bix {

// A file of TSPLIB (Reinelt, 1995): lines "KEY : VALUE", sections of numbers
// that each begin with a name, and "EOF". Keys, values and names are in lower
// case here.
class TsplibFile {
 public:
  // The words of a section, in order.
  class Section {
   public:
    Section(std::string_view text, std::int64_t line)
        : rest_(text), line_(line) {}

    // Empty at the end.
    std::string_view Next();
    // Of the last word.
    std::int64_t line() const { return line_; }

   private:
    std::string_view rest_;
    std::int64_t line_;
  };

  // Whether the document begins as one does.
  static bool Fits(const Document& document);

  explicit TsplibFile(const Document& document);

  // The first word of its value, or empty.
  std::string operator[](const std::string& key) const;
  std::int64_t LineOf(const std::string& key) const;
  bool ends_with_eof() const { return ends_with_eof_; }

  // Its name is without "_section".
  std::optional<Section> Take(const std::string& name);
  // Fails at a section that was not taken, or a second problem.
  void RefuseRest() const;

 private:
  const Document& document_;
  std::map<std::string, Line> values_;
  std::map<std::string, Section> sections_;
  bool ends_with_eof_ = false;
  std::int64_t line_of_more_ = 0;
};

}  // namespace bix

#endif  // BIX_IO_TSPLIB_FILE_H_
