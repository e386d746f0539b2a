#include "solve/listing/list_file.h"

#include <system_error>
#include <utility>

#include "base/file/replace_file.h"
#include "base/text.h"
#include "bix/write.h"

namespace bix {
namespace {

namespace fs = std::filesystem;

bool IsLongerThan(const fs::path& path, std::int64_t bytes) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(path, error);
  return !error && std::cmp_greater(size, bytes);
}

fs::path PlaceToGrow(const Options& options, const LineFile::Extent& kept) {
  if (options.all.empty()) return options.list;
  fs::path partial = PartialListBeside(options.all);
  if (kept.lines > 0 && LineFile::BeginsWith(partial, kept)) return partial;
  if (options.overwrite || !IsLongerThan(options.all, kept.bytes) ||
      !LineFile::BeginsWith(options.all, kept))
    return options.all;
  CreateLike(partial, options.all);
  if (kept.lines > 0)
    fs::copy_file(options.all, partial, fs::copy_options::overwrite_existing);
  return partial;
}

std::string Kept(const Options& options, std::string_view reason) {
  return Cat("kept the earlier list in ", options.all.string(), ", since ",
             reason, "; --overwrite would replace it");
}

}  // namespace

fs::path PartialListBeside(const fs::path& list) {
  return Resolved(list) += ".partial";
}

ListFile::ListFile(const Options& options, const LineFile::Extent& kept,
                   const LineFile::Check& check)
    : options_(options),
      path_(PlaceToGrow(options, kept)),
      lines_(path_, kept,
             options.list.empty() || (options.overwrite && kept.lines == 0)
                 ? LineFile::Check()
                 : check) {}

std::optional<std::string> ListFile::Conclude(bool complete) {
  lines_.Sync();
  if (path_ == options_.all || options_.all.empty()) return std::nullopt;
  if (!complete && !options_.overwrite && !lines_.HasEveryLineOf(options_.all))
    return Kept(options_,
                Cat("this one is unfinished, and in ", path_.string()));
  MoveOnto(path_, Resolved(options_.all));
  return std::nullopt;
}

std::optional<std::string> ConcludeWithoutList(const Options& options,
                                               bool complete) {
  if (!complete && !options.overwrite && IsLongerThan(options.all, 0))
    return Kept(options, "this run has listed nothing");
  replace_file(options.all, "");
  return std::nullopt;
}

}  // namespace bix
