#include "base/file/opened_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <random>
#include <system_error>

#include "base/text.h"

namespace bix {

OpenedFile::OpenedFile(const std::filesystem::path& path, int flags,
                       const std::filesystem::path& shown)
    : shown_(shown),
      descriptor_(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, 0666)) {
  Check(descriptor_);
}

OpenedFile::OpenedFile(int descriptor, const std::filesystem::path& shown)
    : shown_(shown), descriptor_(descriptor) {
  Check(descriptor_);
}

OpenedFile::~OpenedFile() { close(descriptor_); }

void OpenedFile::Write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno == EINTR) continue;
    Check(written);
    bytes.remove_prefix(written);
  }
}

void OpenedFile::WriteAt(std::int64_t offset, std::string_view bytes) const {
  for (ssize_t written = 0; !bytes.empty(); offset += written) {
    Check(written = pwrite(descriptor_, bytes.data(), bytes.size(), offset));
    bytes.remove_prefix(written);
  }
}

void OpenedFile::ReadAt(std::int64_t offset, std::span<char> bytes) const {
  for (ssize_t got = 1; !bytes.empty() && got > 0; offset += got) {
    Check(got = pread(descriptor_, bytes.data(), bytes.size(), offset));
    bytes = bytes.subspan(got);
  }
  std::ranges::fill(bytes, 0);
}

void OpenedFile::Resize(std::int64_t size) const {
  Check(ftruncate(descriptor_, size));
}

void OpenedFile::Sync() const { Check(fsync(descriptor_)); }

void OpenedFile::Check(std::int64_t result) const {
  const int error = errno;
  if (result < 0)
    throw std::system_error(error, std::generic_category(),
                            "cannot write " + shown_);
}

std::filesystem::path DraftBeside(const std::filesystem::path& path) {
  return path.parent_path() /
         Cat(".bix-", absl::Hex(std::random_device()()), ".tmp");
}

}  // namespace bix
