#ifndef BIX_BASE_FILE_FILE_LOCK_H_
#define BIX_BASE_FILE_FILE_LOCK_H_

#include <filesystem>
#include <optional>

#include "base/file/opened_file.h"

namespace bix {

// Keeps other threads and processes off a file, if they ask too. Replacing the
// file would shed a lock on it, so this locks a hidden one beside it. On a file
// system without locks, it keeps none off.
class FileLock {
 public:
  enum class IfHeld { kWait, kRefuse };

  // Throws InputError to refuse, and std::system_error on failure.
  FileLock(const std::filesystem::path& path, IfHeld if_held);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  bool IsCurrent() const;

  std::filesystem::path path_;
  std::optional<OpenedFile> file_;
  int descriptor_ = -1;
};

}  // namespace bix

#endif  // BIX_BASE_FILE_FILE_LOCK_H_
