#include "methods/subcubes/ledger.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/text.h"
#include "methods/subcubes/leap.h"
#include "methods/subcubes/rules_digest.h"
#include "methods/subcubes/share.h"
#include "portfolio/ledger_text.h"
#include "portfolio/state.h"

namespace bix::subcubes {
namespace {

// The version says how one length rules out others.
LedgerText Claim(const Instance& instance, Value upper_bound,
                 const LedgerText::Line& more = LedgerText::Line::object()) {
  const int version = instance.cyclic()             ? 4
                      : OneLengthSuffices(instance) ? 2
                                                    : 1;
  return {version,
          instance.cyclic(),
          instance.graph().dimension(),
          instance.distance(),
          upper_bound,
          more};
}

}  // namespace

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

LedgerText::Line Ledger::Entry::Line(
    std::pair<Value, std::uint32_t> key) const {
  return {{"length", -key.first},
          {"parent", key.second},
          {"classes", digits.size()},
          {"halves", halves.count},
          {"hash", LedgerText::Hexadecimal(halves.hash)},
          {"digits", digits}};
}

std::string Ledger::Text(const Instance& instance, Value upper_bound) const {
  // Those that no shorter one rules out, whether or not it was leapt to.
  std::vector<Value> needed;
  for (Value length = upper_bound + 1;
       length <= instance.graph().vertex_count(); ++length) {
    if (!Level(instance, static_cast<int>(length)).empty() &&
        (needed.empty() || !RulesOut(instance, needed.back(), length)))
      needed.push_back(length);
  }
  LedgerText text = Claim(instance, upper_bound);
  for (const auto& [key, entry] : entries_) {
    if (std::ranges::binary_search(needed, -key.first))
      text.Add(entry.Line(key));
  }
  return std::move(text).Finish();
}

// It has every length that it has searched, since another share's bound may be
// higher. Most of its digits are 0, and are left out.
std::string Ledger::TextOfShare(const Context& context,
                                Value upper_bound) const {
  const Options& options = context.options;
  LedgerText text =
      Claim(context.instance, upper_bound,
            {{"part", options.part->index},
             {"parts", options.part->count},
             {"complete", upper_bound <= context.incumbent.cutoff()},
             {"proof", Cat(RulesDigest(), "-", DealingDigest(), "-",
                           options.at_least.value_or(0))}});
  for (const auto& [key, entry] : entries_) {
    if (-key.first <= upper_bound) break;
    std::string digits;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < entry.digits.size(); ++i) {
      if (entry.digits[i] == '0') continue;
      digits += entry.digits[i];
      places.push_back(i);
    }
    LedgerText::Line line = entry.Line(key);
    line["digits"] = digits;
    line["places"] = places;
    text.Add(line);
  }
  return std::move(text).Finish();
}

}  // namespace bix::subcubes
