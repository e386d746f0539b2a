#ifndef BIX_IO_DECIMAL_MARK_H_
#define BIX_IO_DECIMAL_MARK_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bix/read.h"
#include "io/rows.h"

namespace bix {

// A point or a comma. One number in the columns that can be read only one way
// settles it for all. Failing that, "1,250" is in doubt; so is "1.250" in a
// file with semicolons.
char FindDecimalMark(RowReader body,
                     const std::vector<std::optional<std::size_t>>& columns,
                     const ReadOptions& options, Remarks& remarks);

// With a decimal point, and no marks for thousands.
std::string PlainNumber(std::string_view field, char mark);

}  // namespace bix

#endif  // BIX_IO_DECIMAL_MARK_H_
