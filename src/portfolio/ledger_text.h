#ifndef BIX_PORTFOLIO_LEDGER_TEXT_H_
#define BIX_PORTFOLIO_LEDGER_TEXT_H_

#include <cstdint>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "model/gap.h"

namespace bix {

// What the ledgers of docs/ledgers.md have in common: a claim, lines of JSON,
// and a checksum.
class LedgerText {
 public:
  using Line = nlohmann::ordered_json;

  // The keys of `more` end the claim.
  LedgerText(int version, bool coil, int dimension, std::optional<int> distance,
             Value upper_bound, const Line& more = Line::object());

  void Add(const Line& line) { text_ += line.dump() + '\n'; }
  std::string Finish() &&;

  static std::string Hexadecimal(std::uint64_t number);

 private:
  std::string text_;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_LEDGER_TEXT_H_
