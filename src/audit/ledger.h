// Ledgers as their files have them; see docs/ledgers.md.
#ifndef BIX_AUDIT_LEDGER_H_
#define BIX_AUDIT_LEDGER_H_

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "audit/steps.h"
#include "bix/share.h"

namespace bix::auditor {

struct FamilyLine {
  Word length, parent, classes, halves, hash;
  std::string digits;
  // In a share: the class that each digit adds to.
  std::optional<std::vector<std::uint32_t>> places = {};
};
struct FacetLine {
  std::uint32_t facet;
  std::vector<std::int32_t> multipliers;
};
struct PartClaim {
  WorkShare share;
  bool complete;
  // The same for shares that divide the work alike.
  std::string proof;
};
struct ParsedLedger : Question {
  int upper_bound = 0;
  std::vector<FamilyLine> families;
  // The certificate of a census has these and no families.
  int subcube = 0;
  std::int64_t scale = 1;
  std::vector<FacetLine> facets = {};
  std::optional<PartClaim> part = {};
  Word checksum = 0;
};

// Checks the form and the checksum, and throws InputError if either is wrong.
ParsedLedger ReadLedger(const std::filesystem::path& path);

// The one ledger, or the sum of the shares of one. Throws as ReadLedger() does,
// and a Fault unless the shares are all there, once each, and complete.
ParsedLedger JoinLedgers(const std::vector<std::filesystem::path>& paths);

}  // namespace bix::auditor

#endif  // BIX_AUDIT_LEDGER_H_
