#ifndef BIX_PYTHON_IN_KEYWORDS_H_
#define BIX_PYTHON_IN_KEYWORDS_H_

#include <string>
#include <string_view>
#include <vector>

namespace bix::python {

// The library's message, with Python's keywords for the program's flags.
std::string InKeywords(std::string_view message);
std::vector<std::string> InKeywords(std::vector<std::string> messages);

}  // namespace bix::python

#endif  // BIX_PYTHON_IN_KEYWORDS_H_
