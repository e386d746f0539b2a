#include "methods/subcubes/ledger.h"

#include <algorithm>
#include <utility>

#include "methods/subcubes/leap.h"
#include "portfolio/ledger_text.h"
#include "portfolio/state.h"

namespace bix::subcubes {

void Ledger::Entry::AddToDigit(std::size_t index, std::uint64_t hash) {
  digits.resize(std::max(digits.size(), index + 1), '0');
  digits[index] = static_cast<char>('0' + (digits[index] - '0' + hash) % 4);
}

void Ledger::AddListed(const Family& family, std::size_t classes) {
  Entry& entry = entries_[{-Value{family.length}, family.parent}];
  if (classes > 0) entry.AddToDigit(classes - 1, 0);
}

void Ledger::AddClosed(const Part& part, const HalvesSum& halves) {
  Entry& entry = entries_[{-Value{part.length}, part.parent}];
  entry.halves += halves;
  entry.AddToDigit(part.index, halves.hash);
}

State Ledger::Save() const {
  State saved = State::array();
  for (const auto& [key, entry] : entries_) {
    saved.push_back({-key.first, key.second, entry.halves.count,
                     entry.halves.hash, Pack(entry.digits)});
  }
  return saved;
}

void Ledger::Load(const State& saved) {
  for (const State& row : saved) {
    Entry& entry = entries_[{-Value{row.at(0).get<int>()}, row.at(1)}];
    entry.halves += {row.at(2), row.at(3)};
    const State::binary_t& digits = row.at(4).get_binary();
    for (std::size_t i = 0; i < digits.size(); ++i)
      entry.AddToDigit(i, digits[i] - '0');
  }
}

std::string Ledger::Text(const Instance& instance, Value upper_bound) const {
  // Version 2 differs only for snakes with a free end, so others keep
  // version 1.
  const bool one_length = OneLengthSuffices(instance);
  LedgerText text(one_length ? 2 : 1, instance.cyclic(),
                  instance.graph().dimension(), instance.distance(),
                  upper_bound);
  for (const auto& [key, entry] : entries_) {
    if (-key.first <= upper_bound) break;
    if (one_length && -key.first > upper_bound + 1) continue;
    text.Add({{"length", -key.first},
              {"parent", key.second},
              {"classes", entry.digits.size()},
              {"halves", entry.halves.count},
              {"hash", LedgerText::Hexadecimal(entry.halves.hash)},
              {"digits", entry.digits}});
  }
  return std::move(text).Finish();
}

}  // namespace bix::subcubes
