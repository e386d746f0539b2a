#ifndef BIX_SOLVE_FILES_LEDGER_FILE_H_
#define BIX_SOLVE_FILES_LEDGER_FILE_H_

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "bix/options.h"
#include "model/instance.h"

namespace bix {

// Whether the file is a whole ledger, plain or gzipped.
bool IsLedger(const std::filesystem::path& path);

// Options::ledger.
class LedgerFile {
 public:
  LedgerFile(const Instance& instance, const Options& options)
      : instance_(instance), options_(options) {}

  // Throws InputError if the file is the ledger of another question.
  void CheckQuestion() const { BoundHeld(); }

  // Writes a ledger that proves `bound`, or else says why the file stays.
  // Throws std::system_error, and as CheckQuestion() does.
  std::optional<std::string> Offer(std::string_view text, Value bound) const;

 private:
  Value BoundHeld() const;

  const Instance& instance_;
  const Options& options_;
};

}  // namespace bix

#endif  // BIX_SOLVE_FILES_LEDGER_FILE_H_
