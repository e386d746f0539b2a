#ifndef BIX_PYTHON_IN_KEYWORDS_H_
#define BIX_PYTHON_IN_KEYWORDS_H_

#include <string>
#include <string_view>

namespace bix::python {

// The library's message, with Python's keywords for the program's flags.
std::string InKeywords(std::string_view message);

}  // namespace bix::python

#endif  // BIX_PYTHON_IN_KEYWORDS_H_
