#include "solve/files/claimed_files.h"

#include <system_error>
#include <vector>

#include "base/file/replace_file.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"
#include "solve/checkpoint.h"
#include "solve/files/ledger_file.h"
#include "solve/files/result_file.h"
#include "solve/listing/list_file.h"

namespace bix {
namespace {

namespace fs = std::filesystem;

// Streams may share a file, since each writes after the other. Files that do
// not exist yet have only their names to go by.
bool Clash(const fs::path& output, const fs::path& other) {
  std::error_code error;
  if (other.empty() || (!is_replaceable(output) && !is_replaceable(other)))
    return false;
  if (fs::is_regular_file(output, error))
    return fs::equivalent(output, other, error);
  const fs::path name =
      fs::weakly_canonical(fs::absolute(Resolved(output)), error);
  return !error && is_replaceable(output) &&
         name == fs::weakly_canonical(fs::absolute(Resolved(other)), error);
}

std::vector<NamedFile> FilesOf(const Options& options) {
  std::vector<NamedFile> files = {{"--output", options.output},
                                  {"--checkpoint", options.checkpoint},
                                  {"--all", options.all},
                                  {"--list", options.list},
                                  {"--ledger", options.ledger}};
  if (!options.all.empty())
    files.push_back(
        {"the unfinished list of --all", PartialListBeside(options.all)});
  return files;
}

void CheckApart(const NamedFile& output, const NamedFile& other) {
  if (output.role != other.role && Clash(output.path, other.path))
    throw InputError(Cat(output.role, " and ", other.role,
                         " name the same file, ", output.path.string()));
}

// What a checkpoint or a ledger is for, their own readers check.
void CheckHoldsNoProof(const NamedFile& output) {
  if (!is_replaceable(output.path)) return;
  const char* const held =
      output.role != "--checkpoint" && IsCheckpoint(output.path) ? "checkpoint"
      : output.role != "--ledger" && IsLedger(output.path)       ? "ledger"
                                                                 : nullptr;
  if (held != nullptr)
    throw InputError(Cat(output.role, " would replace the ", held, " ",
                         output.path.string(),
                         "; remove it, or name another file"));
}

}  // namespace

void check_output(const NamedFile& output, const Options& options) {
  if (output.path.empty()) return;
  for (const NamedFile& other : options.other_files) CheckApart(output, other);
  for (const NamedFile& other : FilesOf(options)) CheckApart(output, other);
  check_writable(output.path);
  CheckHoldsNoProof(output);
}

ClaimedFiles::ClaimedFiles(const Presolve& presolve, const Options& options) {
  for (const NamedFile& file : FilesOf(options)) {
    if (file.path.empty()) continue;
    Options others = options;
    // Only an answer that is no worse can then take the start's place. A list
    // only grows.
    std::erase_if(others.other_files, [&](const NamedFile& other) {
      return other.holds_start && Clash(file.path, other.path) &&
             (file.role == "--output"
                  ? ResultFile(presolve, options).HoldsOneAnswer()
                  : file.role == "--list" && !options.overwrite);
    });
    check_output(file, others);
  }
  if (!options.ledger.empty())
    LedgerFile(presolve.instance(), options).CheckQuestion();
  for (const fs::path& path : {options.checkpoint, options.all, options.list}) {
    if (!path.empty()) locks_.emplace_back(path, FileLock::IfHeld::kRefuse);
  }
}

}  // namespace bix
