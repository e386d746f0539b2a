#ifndef BIX_AUDIT_H_
#define BIX_AUDIT_H_

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "bix/share.h"

#pragma GCC visibility push(default)
namespace bix {

struct AuditOptions {
  /// How many classes to redo; none for all. Most are drawn in proportion to
  /// their families' halves. The certificate of a census is checked whole.
  std::optional<std::int64_t> sample = 100;
  /// Picks the sample. Whoever wrote the ledger should not know it beforehand.
  std::uint64_t seed = 1;
  /// How many threads to use; 0 for default_threads().
  int threads = 0;
  /// Set it to true, from any thread or a signal handler, to end the audit. It
  /// then does not pass, and its fault says that it was stopped.
  const std::atomic<bool>* stop = nullptr;
  /// Called about once a second, on the thread that called audit(), with a
  /// share from 0 to 1. What it throws ends the audit, and comes out of it.
  std::function<void(double share_done)> on_progress = {};
  /// Redo only this share of the classes.
  std::optional<WorkShare> part = {};
  /// Where to note the classes that have passed. The audit resumes from the
  /// file if it exists, and then keeps the seed that it began with.
  std::filesystem::path checkpoint = {};
};

struct AuditReport {
  bool passed = false;
  /// The first fault, which is the same on any number of threads. Empty if the
  /// audit passed.
  std::string fault = {};
  /// What the ledger claims, in words.
  std::string claim = {};
  /// What the audit has confirmed, and what one that passed has taken on trust.
  std::vector<std::string> checked = {}, trusted = {};
  /// Each is 0 until the check that counts it has passed.
  std::int64_t families = 0, classes = 0, classes_redone = 0;
  /// How many sets were scored, once a certificate has passed. They include a
  /// copy of every pattern, some more than once, and some sets with cycles.
  std::int64_t patterns = 0;
  /// As the ledger counts them, and of the classes that were redone.
  std::int64_t halves = 0, halves_redone = 0;
  /// The one that picked the sample.
  std::uint64_t seed = 1;
};

/// Checks the ledger of a proof by subcubes, or the certificate of a census,
/// plain or gzipped. Shares no code with the search. Throws InputError for a
/// ledger that is unreadable, damaged or cut short, and for a negative sample
/// or number of threads.
AuditReport audit(const std::filesystem::path& ledger,
                  const AuditOptions& options = {});

/// The same for the ledgers of all the shares of one proof, in any order. It
/// does not pass if one is missing, repeated, unfinished or for another proof.
AuditReport audit_parts(const std::vector<std::filesystem::path>& ledgers,
                        const AuditOptions& options = {});

}  // namespace bix
#pragma GCC visibility pop

#endif  // BIX_AUDIT_H_
