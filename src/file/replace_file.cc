#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <system_error>

#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"

namespace bix {
namespace {

namespace fs = std::filesystem;

// An open file. `shown` is the name that errors give.
class File {
 public:
  File(const fs::path& path, int flags, const fs::path& shown)
      : shown_(shown),
        descriptor_(open(path.c_str(), flags | O_WRONLY | O_CLOEXEC, 0666)) {
    Check(descriptor_);
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(descriptor_); }

  void Write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
      if (written < 0 && errno == EINTR) continue;
      Check(written);
      bytes.remove_prefix(written);
    }
  }

  // A full disk may only show here.
  void Sync() const { Check(fsync(descriptor_)); }

  void Check(std::int64_t result) const {
    if (result < 0) {
      throw std::system_error(errno, std::generic_category(),
                              "cannot write " + shown_.string());
    }
  }

 private:
  const fs::path& shown_;
  int descriptor_;
};

// A new file beside `path`, which is removed unless it takes that one's place.
class Draft {
 public:
  explicit Draft(const fs::path& path)
      : target_(Resolved(path)),
        path_(target_.parent_path() /
              Cat(".bix-", absl::Hex(std::random_device()()), ".tmp")),
        file_(path_, O_CREAT | O_EXCL, path) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() { unlink(path_.c_str()); }

  void Commit(std::string_view contents) const {
    file_.Write(contents);
    struct stat old = {};
    if (stat(target_.c_str(), &old) == 0) chmod(path_.c_str(), old.st_mode);
    file_.Sync();
    file_.Check(rename(path_.c_str(), target_.c_str()));
  }

 private:
  // Writing through a symbolic link must not replace the link.
  static fs::path Resolved(const fs::path& path) {
    std::error_code error;
    const fs::path resolved = fs::canonical(path, error);
    return error ? path : resolved;
  }

  fs::path target_;
  fs::path path_;
  File file_;
};

bool IsDeviceOrPipe(const fs::path& path) {
  std::error_code error;
  return fs::is_other(path, error);
}

}  // namespace

void check_writable(const fs::path& path) {
  std::error_code error;
  if (path.filename().empty() || fs::is_directory(path, error)) {
    throw InputError(
        Cat("cannot write ", path.string(), ": it is a directory"));
  }
  if (error && error != std::errc::no_such_file_or_directory) {
    throw InputError(
        Cat("cannot write ", path.string(), ": ", error.message()));
  }
  if (IsDeviceOrPipe(path)) return;
  try {
    const Draft trial(path);
  } catch (const std::system_error& failure) {
    throw InputError(failure.what());
  }
}

void replace_file(const fs::path& path, std::string_view contents) {
  if (IsDeviceOrPipe(path)) return File(path, 0, path).Write(contents);
  Draft(path).Commit(contents);
}

}  // namespace bix
