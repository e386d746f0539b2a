#include "portfolio/ledger_text.h"

#include <utility>

#include "absl/strings/str_cat.h"

namespace bix {

LedgerText::LedgerText(int version, bool coil, int dimension,
                       std::optional<int> distance, Value upper_bound,
                       const Line& more) {
  Line claim = {{"format", "bix-ledger"},
                {"version", version},
                {"kind", coil ? "coil" : "snake"},
                {"dimension", dimension},
                {"distance", distance ? Line(*distance) : Line()},
                {"upper_bound", upper_bound}};
  claim.update(more);
  Add(claim);
}

std::string LedgerText::Finish() && {
  std::uint64_t fnv1a = 0xcbf29ce484222325;
  for (const unsigned char byte : text_) fnv1a = (fnv1a ^ byte) * 0x100000001b3;
  Add({{"checksum", Hexadecimal(fnv1a)}});
  return std::move(text_);
}

std::string LedgerText::Hexadecimal(std::uint64_t number) {
  return absl::StrCat(absl::Hex(number, absl::kZeroPad16));
}

}  // namespace bix
