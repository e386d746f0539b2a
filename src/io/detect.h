#ifndef BIX_IO_DETECT_H_
#define BIX_IO_DETECT_H_

#include <string>
#include <vector>

#include "io/formats/format.h"

namespace bix {

// By its name or one of its extensions. Throws InputError if there is none.
const Format& FormatNamed(const std::string& name);

// Those that the document might be in, if it cannot be read as `format`.
std::vector<const Format*> Alternatives(const Document& document,
                                        const Format& format);

// Throws InputError if two are as likely, and warns if another would do.
const Format& Detect(const Document& document, Remarks& remarks);

}  // namespace bix

#endif  // BIX_IO_DETECT_H_
