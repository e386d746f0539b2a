#ifndef BIX_METHODS_SUBCUBES_LEDGER_H_
#define BIX_METHODS_SUBCUBES_LEDGER_H_

#include <cstdint>
#include <string>
#include <utility>

#include "absl/container/btree_map.h"
#include "methods/subcubes/family.h"
#include "methods/subcubes/halves_sum.h"
#include "portfolio/ledger_text.h"
#include "portfolio/method.h"
#include "portfolio/saving.h"

namespace bix::subcubes {

// What has been searched, as docs/ledgers.md describes it. Every entry is a
// sum, so the ledgers of threads, ranks and runs add up in any order.
class Ledger {
 public:
  void AddListed(const Family& family, std::size_t classes);
  void AddClosed(const Part& part, const HalvesSum& halves);

  State Save() const;
  // Adds what another has saved.
  void Load(const State& saved);

  // The file. All the work above the bound must be in it.
  std::string Text(const Instance& instance, Value upper_bound) const;
  std::string TextOfShare(const Context& context, Value upper_bound) const;

 private:
  struct Entry {
    void AddToDigit(std::size_t index, std::uint64_t hash);
    LedgerText::Line Line(std::pair<Value, std::uint32_t> key) const;

    HalvesSum halves;
    std::string digits;
  };

  // By the length, negated, and the parent: the order of the file.
  absl::btree_map<std::pair<Value, std::uint32_t>, Entry> entries_;
};

}  // namespace bix::subcubes

#endif  // BIX_METHODS_SUBCUBES_LEDGER_H_
