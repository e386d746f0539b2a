#ifndef BIX_SOLVE_LISTING_LINE_FILE_H_
#define BIX_SOLVE_LISTING_LINE_FILE_H_

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/file/opened_file.h"

namespace bix {

// A file of lines, no two alike. Its index is a hash table in a nameless file
// beside it, so memory does not grow with their number. Lines are compared
// whole. Abseil's sets live in memory, and would hold every line there.
class LineFile {
 public:
  // Enough to tell that a file still begins with the same lines.
  struct Extent {
    bool operator==(const Extent&) const = default;

    std::int64_t lines = 0;
    std::int64_t bytes = 0;
    std::uint64_t checksum = 0;
  };

  // Is given a line with its newline, and may throw.
  using Check = std::function<void(const std::string&)>;

  // Keeps that much of the file, and drops the rest. Throws InputError, and
  // leaves it as it is, if it does not begin so. With `check`, it keeps every
  // whole line, if that takes them all and none comes twice.
  LineFile(std::filesystem::path path, const Extent& kept,
           const Check& check = {});

  static bool BeginsWith(const std::filesystem::path& path,
                         const Extent& extent);

  const Extent& extent() const { return extent_; }
  // A last line that is cut short does not count.
  bool HasEveryLineOf(const std::filesystem::path& other);

  // Unless it is there already. It ends in its only newline.
  void Add(std::string_view line);
  void Flush();
  // Makes sure that the extent outlasts a crash.
  void Sync();

 private:
  struct Slot {
    std::uint64_t hash;
    // Where its line ends, or 0 if it is empty.
    std::int64_t end;
  };

  bool Index(std::string_view line);
  std::optional<std::int64_t> PlaceFor(std::uint64_t hash,
                                       std::string_view line);
  void Put(std::int64_t place, Slot slot);
  void Grow();
  bool EndsAt(std::int64_t end, std::string_view line);

  std::filesystem::path path_;
  OpenedFile file_;
  Extent extent_;
  // The last lines, which are still to be written.
  std::string pending_;
  std::unique_ptr<OpenedFile> index_;
  std::int64_t slots_ = 0;
};

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_LINE_FILE_H_
