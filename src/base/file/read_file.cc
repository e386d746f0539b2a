#include "base/file/read_file.h"

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {
namespace {

void AppendStream(std::istream& stream, std::int64_t most_bytes,
                  const std::string& name, std::string& bytes) {
  std::array<char, 1 << 16> buffer = {};
  while (stream) {
    stream.read(buffer.data(), buffer.size());
    bytes.append(buffer.data(), stream.gcount());
    CheckFileSize(bytes.size(), most_bytes, name);
  }
  if (stream.bad()) throw InputError(Cat("cannot read ", name));
}

}  // namespace

void CheckFileSize(std::uintmax_t size, std::int64_t most_bytes,
                   const std::string& name) {
  if (size > static_cast<std::uintmax_t>(most_bytes))
    throw InputError(
        Cat(name, " is larger than the limit of ", most_bytes >> 20, " MiB"));
}

std::ifstream OpenFile(const std::filesystem::path& path) {
  std::error_code error;
  if (std::filesystem::is_directory(path, error))
    throw InputError(Cat("cannot read ", path.string(), ": it is a directory"));
  std::ifstream file(path, std::ios::binary);
  if (!file)
    throw InputError(Cat("cannot read ", path.string(), ": ",
                         std::generic_category().message(errno)));
  return file;
}

std::string ReadFile(const std::filesystem::path& path,
                     std::int64_t most_bytes) {
  std::ifstream file = OpenFile(path);
  std::string bytes;
  std::error_code error;
  if (const auto size = std::filesystem::file_size(path, error); !error) {
    CheckFileSize(size, most_bytes, path.string());
    bytes.reserve(size);
  }
  AppendStream(file, most_bytes, path.string(), bytes);
  return bytes;
}

Source Source::from_file(const std::filesystem::path& path) {
  return {path.string(), ReadFile(path, kMaxFileBytes)};
}

Source Source::from_stream(std::istream& stream, std::string name) {
  Source source = {std::move(name), {}};
  AppendStream(stream, kMaxFileBytes, source.name, source.bytes);
  return source;
}

}  // namespace bix
