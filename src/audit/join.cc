// Every entry of a ledger is a sum over halves, so those of shares add up. How
// the solver dealt them out does not matter here: the sum is audited as a
// whole.
#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "audit/ledger.h"
#include "audit/workers.h"
#include "bix/error.h"

namespace bix::auditor {
namespace {

bool AreOfOneProof(const ParsedLedger& a, const ParsedLedger& b) {
  const auto key = [](const ParsedLedger& x) {
    return std::tie(x.coil, x.dimension, x.distance, x.version,
                    x.part->share.count, x.part->proof);
  };
  return a.part && b.part && key(a) == key(b);
}

struct FamilySum {
  void Add(const FamilyLine& more, int share) {
    if (shares.empty()) {
      line = more;
    } else {
      if (more.classes != line.classes)
        throw Fault("the shares differ on the classes of length ", line.length,
                    " and parent ", line.parent);
      line.halves += more.halves, line.hash += more.hash;
      line.digits += more.digits;
      line.places->insert(line.places->end(), more.places->begin(),
                          more.places->end());
    }
    if (!shares.empty() && shares.back() == share)
      throw Fault("share ", share, " repeats a line");
    shares.push_back(share);
  }

  FamilyLine line;
  std::vector<int> shares;
};

}  // namespace

ParsedLedger JoinLedgers(const std::vector<std::filesystem::path>& paths) {
  if (paths.empty()) throw InputError("an audit needs a ledger");
  ParsedLedger whole = ReadLedger(paths[0]);
  if (paths.size() == 1 && !whole.part) return whole;
  if (!whole.part) throw Fault(paths[0], " is a whole proof, and no share");
  const int count = whole.part->share.count;
  whole.checksum = 0;
  std::map<int, std::filesystem::path> seen;
  std::map<std::pair<int, Word>, FamilySum> sums;
  for (const std::filesystem::path& path : paths) {
    const ParsedLedger share = ReadLedger(path);
    if (!AreOfOneProof(whole, share))
      throw Fault(path, " is for another proof than ", paths[0]);
    const int index = share.part->share.index;
    if (!seen.emplace(index, path).second)
      throw Fault("share ", index, " of ", count, " is repeated, in ",
                  seen[index], " and ", path);
    if (!share.part->complete)
      throw Fault("share ", index, " of ", count, " is unfinished, in ", path);
    whole.upper_bound = std::max(whole.upper_bound, share.upper_bound);
    whole.checksum += share.checksum;
    for (const FamilyLine& line : share.families)
      sums[{-static_cast<int>(line.length), line.parent}].Add(line, index);
  }
  for (int index = 1; index <= count; ++index)
    if (!seen.contains(index))
      throw Fault("share ", index, " of ", count, " is missing");

  // A family that any share lacks is left out, and so is found to be missing.
  const std::vector<int> lengths = LengthsToSearch(whole, whole.upper_bound);
  whole.families.clear();
  for (auto& [key, sum] : sums)
    if (std::ssize(sum.shares) == count &&
        std::ranges::count(lengths, -key.first) > 0)
      whole.families.push_back(std::move(sum.line));
  return whole;
}

}  // namespace bix::auditor
