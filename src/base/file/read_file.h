#ifndef BIX_BASE_FILE_READ_FILE_H_
#define BIX_BASE_FILE_READ_FILE_H_

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>

namespace bix {

// Throws InputError if the file cannot be read, or has more than `most_bytes`.
std::string ReadFile(const std::filesystem::path& path,
                     std::int64_t most_bytes);

// These throw InputError too.
std::ifstream OpenFile(const std::filesystem::path& path);
void CheckFileSize(std::uintmax_t size, std::int64_t most_bytes,
                   const std::string& name);

}  // namespace bix

#endif  // BIX_BASE_FILE_READ_FILE_H_
