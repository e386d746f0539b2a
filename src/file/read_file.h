#ifndef BIX_FILE_READ_FILE_H_
#define BIX_FILE_READ_FILE_H_

#include <cstdint>
#include <filesystem>
#include <string>

namespace bix {

// Throws InputError if the file cannot be read, or has more than `most_bytes`.
std::string ReadFile(const std::filesystem::path& path,
                     std::int64_t most_bytes);

}  // namespace bix

#endif  // BIX_FILE_READ_FILE_H_
