#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <optional>
#include <system_error>
#include <utility>

#include "base/file/opened_file.h"
#include "base/file/replace_file.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"

namespace bix {
namespace {

namespace fs = std::filesystem;

// Where a name leads.
struct Destination {
  // Follows links by hand, since the last may lead to no file yet, or stand for
  // an open descriptor. Opening that again would write over what it has
  // written.
  explicit Destination(fs::path name) : path(std::move(name)) {
    constexpr int kMostLinks = 40;
    std::error_code error;
    for (int links = 0; links < kMostLinks; ++links) {
      const fs::path folder =
          fs::canonical(fs::absolute(path).parent_path(), error);
      if (folder == "/dev/fd" || (folder.filename() == "fd" &&
                                  folder.native().starts_with("/proc/"))) {
        if (folder == "/dev/fd" ||
            folder.native().starts_with(Cat("/proc/", getpid(), "/")))
          own_descriptor = static_cast<int>(
              ParseInteger(path.filename().native()).value_or(-1));
        return;
      }
      if (!fs::is_symlink(path, error)) {
        replaceable = !fs::is_other(path, error);
        return;
      }
      path = folder / fs::read_symlink(path, error);
    }
  }

  fs::path path;
  bool replaceable = false;
  std::optional<int> own_descriptor;
};

// A new file beside `target`, which is removed unless it takes that one's
// place.
class Draft {
 public:
  Draft(fs::path target, const fs::path& shown)
      : target_(std::move(target)),
        path_(DraftBeside(target_)),
        file_(path_, O_WRONLY | O_CREAT | O_EXCL, shown) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() { unlink(path_.c_str()); }

  void Commit(std::span<const std::string_view> pieces) const {
    for (const std::string_view piece : pieces) file_.Write(piece);
    struct stat old = {};
    if (stat(target_.c_str(), &old) == 0) chmod(path_.c_str(), old.st_mode);
    file_.Sync();
    file_.Check(rename(path_.c_str(), target_.c_str()));
  }

 private:
  fs::path target_;
  fs::path path_;
  OpenedFile file_;
};

// Without opening it, which a pipe's reader would take for the end.
bool TakesWrites(const Destination& destination) {
  if (destination.own_descriptor) {
    const int flags = fcntl(*destination.own_descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
  }
  std::error_code error;
  return !fs::is_socket(destination.path, error) &&
         !fs::is_block_file(destination.path, error) &&
         access(destination.path.c_str(), W_OK) == 0;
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
  const Destination destination(path);
  if (!destination.replaceable) {
    if (TakesWrites(destination)) return;
    throw InputError(
        Cat("cannot write ", path.string(),
            ": it is not a regular file, nor a stream that takes writes"));
  }
  try {
    const Draft trial(destination.path, path);
  } catch (const std::system_error& failure) {
    throw InputError(failure.what());
  }
}

bool is_replaceable(const fs::path& path) {
  return Destination(path).replaceable;
}

void ReplaceFile(const fs::path& path,
                 std::span<const std::string_view> pieces) {
  const Destination destination(path);
  if (destination.replaceable)
    return Draft(destination.path, path).Commit(pieces);
  const OpenedFile stream =
      destination.own_descriptor
          ? OpenedFile(fcntl(*destination.own_descriptor, F_DUPFD_CLOEXEC, 0),
                       path)
          : OpenedFile(destination.path, O_WRONLY | O_APPEND, path);
  for (const std::string_view piece : pieces) stream.Write(piece);
}

void replace_file(const fs::path& path, std::string_view contents) {
  ReplaceFile(path, std::span(&contents, 1));
}

}  // namespace bix
