#ifndef BIX_SOLVE_LISTING_LIST_FILE_H_
#define BIX_SOLVE_LISTING_LIST_FILE_H_

#include <filesystem>
#include <optional>
#include <string>

#include "bix/options.h"
#include "solve/listing/line_file.h"

namespace bix {

std::filesystem::path PartialListBeside(const std::filesystem::path& list);

// Options::list, which only grows; or Options::all. If that holds more than
// this run starts with, the new list grows beside it, and takes its place only
// once that loses nothing.
class ListFile {
 public:
  // `kept` is what a checkpoint has listed. Throws InputError if no file begins
  // with that. `check` is for the lines that Options::list has already.
  ListFile(const Options& options, const LineFile::Extent& kept,
           const LineFile::Check& check);

  LineFile& lines() { return lines_; }

  // At the end of a run. Says why, if the earlier file stays.
  std::optional<std::string> Conclude(bool complete);

 private:
  const Options& options_;
  const std::filesystem::path path_;
  LineFile lines_;
};

// The same for a run that did not come as far as the list. It is `complete` if
// there is no answer.
std::optional<std::string> ConcludeWithoutList(const Options& options,
                                               bool complete);

}  // namespace bix

#endif  // BIX_SOLVE_LISTING_LIST_FILE_H_
