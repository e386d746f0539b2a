#ifndef BIX_IO_ESCAPES_H_
#define BIX_IO_ESCAPES_H_

#include <string>
#include <string_view>

namespace bix {

// With characters in place of XML's "&amp;", "&#246;" and the like.
std::string WithoutEntities(std::string_view text);

}  // namespace bix

#endif  // BIX_IO_ESCAPES_H_
