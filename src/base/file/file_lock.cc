#include "base/file/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "base/digest.h"
#include "base/file/replace_file.h"
#include "base/text.h"
#include "bix/error.h"

namespace bix {

FileLock::FileLock(const std::filesystem::path& path, IfHeld if_held) {
  const std::filesystem::path target = Resolved(path);
  path_ = target.parent_path() /
          Cat(".bix-", Checksum(target.filename().native()), ".lock");
  while (true) {
    descriptor_ = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    file_.emplace(descriptor_, path);
    const int failed = flock(
        descriptor_, LOCK_EX | (if_held == IfHeld::kRefuse ? LOCK_NB : 0));
    if (failed != 0 && errno == EWOULDBLOCK)
      throw InputError(Cat(path.string(), " is in use by another job"));
    if (failed == 0 ? IsCurrent() : errno != EINTR) return;
    file_.reset();
  }
}

// A forked child shares the descriptor, so closing it may not be enough.
FileLock::~FileLock() {
  unlink(path_.c_str());
  flock(descriptor_, LOCK_UN);
}

// The last holder may have removed the file since it was opened.
bool FileLock::IsCurrent() const {
  struct stat opened = {};
  struct stat named = {};
  file_->Check(fstat(descriptor_, &opened));
  return stat(path_.c_str(), &named) == 0 && named.st_ino == opened.st_ino;
}

}  // namespace bix
