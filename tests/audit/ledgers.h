// Ledgers that are made without the solver, to test the auditor with.
#ifndef BIX_TESTS_AUDIT_LEDGERS_H_
#define BIX_TESTS_AUDIT_LEDGERS_H_

#include <iomanip>
#include <sstream>
#include <string>

#include "audit/ledger.h"
#include "bix/audit.h"
#include "support/files.h"

namespace bix::auditor {

inline const AuditOptions kWhole = {.sample = {}, .threads = 1};

// What a faultless solver would write, if it found no answer.
inline ParsedLedger Listed(const Question& question, int upper_bound) {
  ParsedLedger ledger = {question, upper_bound, {}};
  const int k = question.dimension - 3;
  for (int length = question.UsesFreeEnd() ? upper_bound + 1 : 8 << k;
       length > upper_bound; --length) {
    const LengthRules rules(question, length);
    if (rules.crossings.empty()) continue;
    for (const Word parent : ListParents(k, rules.least_base)) {
      FamilyLine line = {static_cast<Word>(length), parent, 0, 0, 0, ""};
      Census census = {};
      for (const Word base : ListClasses(k, parent, rules.least_base, census)) {
        if (!rules.KeepsBase(base)) continue;
        Word hash = 0;
        ForEachHalf(rules, base,
                    [&](Set half) { ++line.halves, hash += HashOfHalf(half); });
        ++line.classes;
        line.hash += hash;
        line.digits += std::to_string(hash % 4);
      }
      ledger.families.push_back(line);
    }
  }
  return ledger;
}

inline std::string Hex(Word x) {
  std::ostringstream text;
  text << '"' << std::hex << std::setfill('0') << std::setw(16) << x << '"';
  return text.str();
}

inline std::string Sealed(const std::string& lines) {
  Word checksum = 14695981039346656037U;
  for (const unsigned char byte : lines)
    checksum = (checksum ^ byte) * 1099511628211;
  return lines + "{\"checksum\":" + Hex(checksum) + "}\n";
}

inline std::string Unsealed(const ParsedLedger& ledger) {
  std::ostringstream text;
  text << R"({"format":"bix-ledger","version":)" << ledger.version
       << R"(,"kind":")" << (ledger.coil ? "coil" : "snake")
       << R"(","dimension":)" << ledger.dimension << R"(,"distance":)"
       << (ledger.distance ? std::to_string(*ledger.distance) : "null")
       << R"(,"upper_bound":)" << ledger.upper_bound << "}\n";
  for (const FamilyLine& line : ledger.families)
    text << R"({"length":)" << line.length << R"(,"parent":)" << line.parent
         << R"(,"classes":)" << line.classes << R"(,"halves":)" << line.halves
         << R"(,"hash":)" << Hex(line.hash) << R"(,"digits":")" << line.digits
         << "\"}\n";
  return text.str();
}

inline AuditReport AuditText(const std::string& text,
                             const AuditOptions& options = kWhole) {
  const Scratch scratch;
  return audit(scratch.Write("ledger", text), options);
}

inline const ParsedLedger& SixCube() {
  static const ParsedLedger ledger = Listed({false, 6}, 26);
  return ledger;
}

}  // namespace bix::auditor

#endif  // BIX_TESTS_AUDIT_LEDGERS_H_
