#ifndef BIX_BASE_FILE_REPLACE_FILE_H_
#define BIX_BASE_FILE_REPLACE_FILE_H_

#include <filesystem>
#include <span>
#include <string_view>

namespace bix {

// As replace_file(), with the pieces end to end.
void ReplaceFile(const std::filesystem::path& path,
                 std::span<const std::string_view> pieces);

// Where the name leads, through any links.
std::filesystem::path Resolved(const std::filesystem::path& path);

// Makes `path` an empty file that no more people can read than `model`.
void CreateLike(const std::filesystem::path& path,
                const std::filesystem::path& model);

// Puts a file that is synced in the place of `target`, which is beside it, so
// that the change outlasts a crash.
void MoveOnto(const std::filesystem::path& path,
              const std::filesystem::path& target);

}  // namespace bix

#endif  // BIX_BASE_FILE_REPLACE_FILE_H_
