#include "solve/files/ledger_file.h"

#include "audit/ledger.h"
#include "base/file/file_lock.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"

namespace bix {
namespace {

std::optional<auditor::ParsedLedger> WholeLedger(
    const std::filesystem::path& path) {
  try {
    if (is_replaceable(path)) return auditor::ReadLedger(path);
  } catch (const InputError&) {
    // One that is damaged proves nothing.
  }
  return std::nullopt;
}

}  // namespace

bool IsLedger(const std::filesystem::path& path) {
  return WholeLedger(path).has_value();
}

Value LedgerFile::BoundHeld() const {
  const auto held = WholeLedger(options_.ledger);
  if (!held) return kUnbounded;
  const auditor::Question& asked = *held;
  // A census holds for any ends.
  const bool any_ends = asked.IsCensus();
  if (asked.coil != instance_.cyclic() ||
      asked.dimension != instance_.graph().dimension() ||
      asked.spread != instance_.problem().spread ||
      (!any_ends && asked.distance != instance_.distance())) {
    throw InputError(
        Cat("--ledger would replace ", options_.ledger.string(),
            ", which is for another question: a ",
            asked.coil ? "coil" : "snake", " in cube:", asked.dimension,
            asked.spread > 2 ? Cat(" of spread ", asked.spread) : "",
            asked.distance ? " with fixed ends" : "",
            "; remove it, or name another file"));
  }
  if ((held->part ? std::optional(held->part->share) : std::nullopt) !=
      options_.part) {
    throw InputError(Cat("--ledger would replace ", options_.ledger.string(),
                         ", which is for ",
                         held->part ? Cat("--part ", held->part->share.index,
                                          "/", held->part->share.count)
                                    : "a whole proof",
                         "; remove it, or name another file"));
  }
  return held->upper_bound;
}

std::optional<std::string> LedgerFile::Offer(std::string_view text,
                                             Value bound) const {
  std::optional<FileLock> lock;
  if (is_replaceable(options_.ledger))
    lock.emplace(options_.ledger, FileLock::IfHeld::kWait);
  if (const Value held = BoundHeld(); held < bound && !options_.overwrite) {
    return Cat("kept ", options_.ledger.string(), ", which proves a bound of ",
               held, ", where this run has ", bound,
               "; --overwrite would replace it");
  }
  replace_file(options_.ledger, text);
  return std::nullopt;
}

}  // namespace bix
