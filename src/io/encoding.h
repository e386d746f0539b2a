// Text in any encoding, to UTF-8.
#ifndef BIX_IO_ENCODING_H_
#define BIX_IO_ENCODING_H_

#include <optional>
#include <string>
#include <string_view>

namespace bix {

// Empty if the bytes are not valid in that encoding.
std::optional<std::string> ToUtf8(std::string_view bytes, const char* encoding);

// UTF-16 or UTF-32, by the byte-order mark, or else by where the first
// character has zeros; or null.
const char* WideEncoding(std::string_view bytes);

// What an XML declaration names, unless it is one of Unicode's; or empty.
std::string DeclaredEncoding(std::string_view bytes);

bool IsAscii(std::string_view bytes);
bool IsUtf8(std::string_view bytes);

// The same for texts that differ only in letter case or in Unicode
// normalisation.
std::string Folded(std::string_view text);

// Every kind of line ending becomes "\n", and a no-break space a plain one.
// Byte-order marks are dropped wherever they are, since joined files keep them.
std::string Normalised(std::string_view text);

}  // namespace bix

#endif  // BIX_IO_ENCODING_H_
