#ifndef BIX_BASE_FILE_UNPACKER_H_
#define BIX_BASE_FILE_UNPACKER_H_

#include <istream>
#include <memory>
#include <string>
#include <string_view>

namespace bix {

// Reads a stream a piece at a time, and unpacks it if it is packed.
class Unpacker {
 public:
  Unpacker(std::istream& stream, std::string name);
  ~Unpacker();

  // Appends the next piece, or returns false at the end. Throws InputError if
  // the data is damaged, or `bytes` grows past the limit on a file.
  bool AppendTo(std::string& bytes);

 private:
  class Decoder;
  class GzipDecoder;
  class ArchiveDecoder;

  // As the stream has it, until the next call. Empty at the end.
  std::string_view NextPiece();

  std::istream& stream_;
  std::string name_;
  std::string piece_;
  bool piece_is_unread_ = false;
  // Null if the stream is not packed.
  std::unique_ptr<Decoder> decoder_;
};

// By gzip, bzip2, xz or zstd.
bool IsPacked(std::string_view bytes);

}  // namespace bix

#endif  // BIX_BASE_FILE_UNPACKER_H_
