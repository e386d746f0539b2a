#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "base/text.h"
#include "bix/error.h"
#include "bix/read.h"

namespace bix {
namespace {

[[noreturn]] void TooLarge(const std::string& name) {
  throw InputError(
      Cat(name, " is larger than the limit of ", kMaxFileBytes >> 20, " MiB"));
}

}  // namespace

Source Source::from_file(const std::filesystem::path& path) {
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) {
    throw InputError(Cat("cannot read ", path.string(), ": it is a directory"));
  }
  const auto size = std::filesystem::file_size(path, error);
  if (!error && size > kMaxFileBytes) TooLarge(path.string());
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw InputError(Cat("cannot read ", path.string(), ": ",
                         std::generic_category().message(errno)));
  }
  return from_stream(file, path.string());
}

Source Source::from_stream(std::istream& stream, std::string name) {
  Source source = {std::move(name), {}};
  std::array<char, 1 << 16> buffer = {};
  while (stream) {
    stream.read(buffer.data(), buffer.size());
    source.bytes.append(buffer.data(), stream.gcount());
    if (std::ssize(source.bytes) > kMaxFileBytes) TooLarge(source.name);
  }
  if (stream.bad()) throw InputError(Cat("cannot read ", source.name));
  return source;
}

}  // namespace bix
