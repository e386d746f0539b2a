// A flag is obeyed or refused, and never ignored. These throw InputError.
#ifndef BIX_IO_FLAGS_H_
#define BIX_IO_FLAGS_H_

#include <string>
#include <string_view>

#include "bix/read.h"

namespace bix {

// `choices` are as in Format.
void CheckFlags(const std::string& name, std::string_view format,
                std::string_view choices, const ReadOptions& options);

// For cubes, boards and maps, whose edges have no numbers.
void CheckNoAttributes(const std::string& name, const ReadOptions& options);

inline constexpr std::string_view kNoDirections =
    "--directed does not apply: the graph is symmetric, and its edges have no "
    "first end";

}  // namespace bix

#endif  // BIX_IO_FLAGS_H_
