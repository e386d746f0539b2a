// Text in any encoding, to UTF-8.
#ifndef BIX_IO_ENCODING_H_
#define BIX_IO_ENCODING_H_

#include <optional>
#include <string>
#include <string_view>

namespace bix {

// With no `encoding`, it is the one that a byte-order mark names, or UTF-8. A
// guess at any other would garble some clean files. Empty if the bytes are not
// in that encoding, or ICU knows none of that name.
std::optional<std::string> ToUtf8(std::string_view bytes,
                                  const std::string& encoding);

// The same for texts that differ only in letter case or in Unicode
// normalisation.
std::string Folded(std::string_view text);

// Every kind of line ending becomes "\n", and a no-break space a plain one.
// Byte-order marks are dropped wherever they are, since joined files keep them.
std::string Normalised(std::string_view text);

}  // namespace bix

#endif  // BIX_IO_ENCODING_H_
