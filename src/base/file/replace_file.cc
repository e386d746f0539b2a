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

// Root may write any file, and so may a rename, so the mode is asked too.
bool IsReadOnly(const fs::path& path) {
  struct stat status = {};
  return stat(path.c_str(), &status) == 0 &&
         ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 ||
          access(path.c_str(), W_OK) != 0);
}

// Until the new file has the model's group and mode, only its owner can open
// it. Returns the descriptor, as open() does.
int OpenLike(const fs::path& path, const fs::path& model) {
  struct stat old = {};
  const bool has_model = stat(model.c_str(), &old) == 0;
  const int descriptor =
      open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
           has_model ? 0600 : 0666);
  if (descriptor < 0 || !has_model) return descriptor;
  const bool same_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                          fchown(descriptor, -1, old.st_gid) == 0;
  fchmod(descriptor,
         old.st_mode & (same_group ? ALLPERMS : ALLPERMS & ~S_IRWXG));
  return descriptor;
}

// A new file beside `target`, which is removed unless it takes that one's
// place.
class Draft {
 public:
  Draft(fs::path target, const fs::path& shown)
      : target_(std::move(target)),
        path_(DraftBeside(target_)),
        file_(OpenLike(path_, target_), shown) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() { unlink(path_.c_str()); }

  void Commit(std::span<const std::string_view> pieces) const {
    for (const std::string_view piece : pieces) file_.Write(piece);
    file_.Sync();
    MoveOnto(path_, target_);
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
  if (IsReadOnly(destination.path))
    throw InputError(Cat("cannot write ", path.string(), ": it is read-only"));
  try {
    const Draft trial(destination.path, path);
  } catch (const std::system_error& failure) {
    throw InputError(failure.what());
  }
}

bool is_replaceable(const fs::path& path) {
  return Destination(path).replaceable;
}

fs::path Resolved(const fs::path& path) { return Destination(path).path; }

void CreateLike(const fs::path& path, const fs::path& model) {
  unlink(path.c_str());
  const OpenedFile created(OpenLike(path, model), path);
}

void MoveOnto(const fs::path& path, const fs::path& target) {
  const auto fail = [&](int error) {
    throw std::system_error(error, std::generic_category(),
                            "cannot write " + target.string());
  };
  if (IsReadOnly(target)) fail(EACCES);
  if (rename(path.c_str(), target.c_str()) != 0) fail(errno);
  // A folder may be writable but not readable, or on a system that cannot sync
  // one.
  const int folder = open(fs::absolute(target).parent_path().c_str(),
                          O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  const OpenedFile closer(folder, target);
  if (fsync(folder) != 0 && errno != EINVAL) fail(errno);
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
