#ifndef BIX_BASE_FILE_OPENED_FILE_H_
#define BIX_BASE_FILE_OPENED_FILE_H_

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace bix {

// Each function throws std::system_error on failure.
class OpenedFile {
 public:
  // `flags` are those of open(), and `shown` is the name that errors give.
  OpenedFile(const std::filesystem::path& path, int flags,
             const std::filesystem::path& shown);
  OpenedFile(int descriptor, const std::filesystem::path& shown);
  OpenedFile(const OpenedFile&) = delete;
  OpenedFile& operator=(const OpenedFile&) = delete;
  ~OpenedFile();

  void Write(std::string_view bytes) const;
  void WriteAt(std::int64_t offset, std::string_view bytes) const;
  // Past the end, it reads zeros.
  void ReadAt(std::int64_t offset, std::span<char> bytes) const;
  void Resize(std::int64_t size) const;
  // A full disk may only show here.
  void Sync() const;

  // For the result of any system call on its behalf.
  void Check(std::int64_t result) const;

 private:
  std::string shown_;
  int descriptor_;
};

// A name beside `path` for a file that is not to last.
std::filesystem::path DraftBeside(const std::filesystem::path& path);

}  // namespace bix

#endif  // BIX_BASE_FILE_OPENED_FILE_H_
