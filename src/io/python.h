// Values as Python prints them.

#ifndef BIX_IO_PYTHON_H_
#define BIX_IO_PYTHON_H_

#include <string_view>
#include <vector>

namespace bix {

// The length of the bracketed text that `text` begins with, or 0 if it does not
// begin with a bracket that is closed.
std::size_t BracketedLength(std::string_view text);

// The parts between the marks that no bracket or quote encloses, trimmed. An
// empty last part is left out.
std::vector<std::string_view> TopLevelParts(std::string_view text, char mark);

// The items of a tuple, list or dictionary.
inline std::vector<std::string_view> ItemsOf(std::string_view bracketed) {
  return TopLevelParts(bracketed.substr(1, bracketed.size() - 2), ',');
}

// A string without its quotes, and a number without NumPy's "np.float64(...)".
std::string_view PlainValue(std::string_view literal);

}  // namespace bix

#endif  // BIX_IO_PYTHON_H_
