#ifndef BIX_IO_ESCAPES_H_
#define BIX_IO_ESCAPES_H_

#include <string>
#include <string_view>

namespace bix {

// With characters in place of HTML's "&amp;", "&#246;" and the like.
std::string WithoutEntities(std::string_view text);

// What a literal of JSON or Python stands for: a string without its quotes and
// backslashes, or else its PlainValue().
std::string Unescaped(std::string_view literal);

}  // namespace bix

#endif  // BIX_IO_ESCAPES_H_
