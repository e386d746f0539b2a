#ifndef BIX_BASE_FILE_UNPACKER_H_
#define BIX_BASE_FILE_UNPACKER_H_

#include <istream>
#include <memory>
#include <string>

namespace bix {

// Reads a stream a piece at a time, and unpacks it if it is gzip.
class Unpacker {
 public:
  Unpacker(std::istream& stream, std::string name);
  ~Unpacker();

  // Appends the next piece, or returns false at the end. Throws InputError if
  // the data is damaged, or `bytes` grows past the limit on a file.
  bool AppendTo(std::string& bytes);

 private:
  struct Inflater;

  bool Refill();

  std::istream& stream_;
  std::string name_;
  std::string piece_;
  // Null if the stream is not packed.
  std::unique_ptr<Inflater> inflater_;
};

inline bool IsGzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

}  // namespace bix

#endif  // BIX_BASE_FILE_UNPACKER_H_
