#ifndef BIX_BASE_FILE_REPLACE_FILE_H_
#define BIX_BASE_FILE_REPLACE_FILE_H_

#include <filesystem>
#include <span>
#include <string_view>

namespace bix {

// As replace_file(), with the pieces end to end.
void ReplaceFile(const std::filesystem::path& path,
                 std::span<const std::string_view> pieces);

}  // namespace bix

#endif  // BIX_BASE_FILE_REPLACE_FILE_H_
