#ifndef BIX_IO_DETECT_H_
#define BIX_IO_DETECT_H_

#include <string>

#include "io/formats/format.h"

namespace bix {

// By its name or one of its extensions. Throws InputError if there is none.
const Format& FormatNamed(const std::string& name);

// Throws InputError if two are plausible.
const Format& Detect(const Document& document, const ReadOptions& options);

}  // namespace bix

#endif  // BIX_IO_DETECT_H_
