#include "bix/audit.h"

#include <gmock/gmock.h>

#include <sstream>

#include "audit/definitions.h"
#include "audit/ledgers.h"
#include "audit/steps.h"
#include "bix/error.h"
#include "support/files.h"

namespace bix::auditor {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

AuditReport AuditOf(const ParsedLedger& ledger,
                    const AuditOptions& options = kWhole) {
  return AuditText(Sealed(Unsealed(ledger)), options);
}

// The fault in the 6-cube's ledger after a change, with a checksum to match.
std::string FaultAfter(
    const std::function<void(std::vector<FamilyLine>&)>& change) {
  ParsedLedger ledger = SixCube();
  change(ledger.families);
  const AuditReport report = AuditOf(ledger);
  EXPECT_FALSE(report.passed);
  return report.fault;
}

// Its last family that has halves.
std::size_t BusyFamily() {
  std::size_t i = SixCube().families.size() - 1;
  while (SixCube().families.at(i).halves == 0) --i;
  return i;
}

std::string LineOf(std::size_t family) {
  return "line " + std::to_string(family + 2);
}

// Passes at the optimum. Below it, the fault is the longest answer.
void ExpectTheOptimum(const Question& question) {
  SCOPED_TRACE(Unsealed({question, 0, {}}));
  const int optimum = *plain::Lengths(question).rbegin();
  const AuditReport right = AuditOf(Listed(question, optimum));
  EXPECT_TRUE(right.passed) << right.fault;
  EXPECT_EQ(right.classes_redone, right.classes);
  const AuditReport wrong = AuditOf(Listed(question, optimum - 1));
  EXPECT_FALSE(wrong.passed);
  ASSERT_THAT(wrong.fault, HasSubstr("the claim is false"));
  std::istringstream vertices(
      wrong.fault.substr(wrong.fault.find("vertices") + 8));
  Set answer = 0;
  for (int v = 0; vertices >> v;) answer |= Only(v);
  const plain::Shape shape = plain::ShapeOf(answer, question.dimension);
  EXPECT_EQ(shape.size, optimum + !question.coil);
  EXPECT_EQ(shape.cycles, question.coil);
  EXPECT_EQ(shape.paths, !question.coil);
}

TEST(Audit, AgreesWithBruteForceOnTheOptimum) {
  for (const int d : {4, 5})
    for (const Question& question : plain::Questions(d))
      ExpectTheOptimum(question);
}

TEST(Audit, SlowAgreesWithBruteForceInTheSixCube) {
  for (const Question& question : plain::Questions(6))
    ExpectTheOptimum(question);
}

bool SomeClassHasAnAnswer(const LengthRules& rules) {
  const int k = rules.dimension - 3;
  bool found = false;
  Census census = {};
  for (const Word parent : ListParents(k, rules.least_base))
    for (const Word base : ListClasses(k, parent, rules.least_base, census))
      if (!found && rules.KeepsBase(base))
        ForEachHalf(rules, base,
                    [&](Set half) { found = found || CloseGaps(rules, half); });
  return found;
}

TEST(Audit, TheStepsFindEveryLengthThatExistsAndNoOther) {
  for (const int d : {4, 5}) {
    for (const Question& question : plain::Questions(d)) {
      std::set<int> lengths;
      for (int length = 1; length <= 1 << d; ++length)
        if (SomeClassHasAnAnswer({question, length})) lengths.insert(length);
      EXPECT_EQ(lengths, plain::Lengths(question))
          << Unsealed({question, 0, {}});
    }
  }
}

TEST(Audit, ReportsWhatItChecked) {
  const AuditReport report = AuditOf(SixCube());
  EXPECT_TRUE(report.passed);
  EXPECT_EQ(report.fault, "");
  EXPECT_EQ(report.claim, "no snake in the 6-cube has more than 26 edges");
  EXPECT_EQ(report.families, std::ssize(SixCube().families));
  Word classes = 0;
  for (const FamilyLine& line : SixCube().families) classes += line.classes;
  EXPECT_EQ(report.classes, classes);
  EXPECT_THAT(report.checked, Contains(HasSubstr("second count")));
  EXPECT_THAT(report.trusted, testing::ElementsAre(HasSubstr("the argument")));
}

TEST(Audit, PassesABoundThatNeedsNoFamilies) {
  const AuditReport report = AuditOf({{false, 5, 3}, 32, {}});
  EXPECT_TRUE(report.passed);
  EXPECT_EQ(report.families, 0);
  EXPECT_THAT(report.claim, HasSubstr("with ends 3 bits apart"));
}

TEST(Audit, SaysWhatASampleLeavesOnTrust) {
  const AuditReport some = AuditOf(SixCube(), {.sample = 20, .threads = 1});
  EXPECT_TRUE(some.passed);
  EXPECT_EQ(some.classes_redone, 20);
  // (1 - 0.75 * 0.18548)^20 = 0.05.
  EXPECT_THAT(some.trusted, Contains(HasSubstr("at most 18.55%")));
  const AuditReport none = AuditOf(SixCube(), {.sample = 0, .threads = 1});
  EXPECT_EQ(none.classes_redone, 0);
  EXPECT_THAT(none.trusted, Contains(HasSubstr("at most 100%")));
  const AuditReport all = AuditOf(SixCube(), {.sample = 1 << 30, .threads = 1});
  EXPECT_EQ(all.classes_redone, all.classes);
  EXPECT_THAT(all.trusted, Not(Contains(HasSubstr("%"))));
}

TEST(Audit, SamplesEveryClassAlike) {
  // With every digit wrong, the fault names the one class that was drawn.
  ParsedLedger ledger = Listed({true, 5}, 14);
  std::size_t classes = 0;
  for (FamilyLine& line : ledger.families)
    for (char& digit : line.digits) digit ^= 1, ++classes;
  std::map<std::string, int> draws;
  for (Word seed = 0; seed < 20 * classes; ++seed)
    ++draws[AuditOf(ledger, {.sample = 1, .seed = seed, .threads = 1}).fault];
  EXPECT_GT(classes, 2);
  EXPECT_EQ(draws.size(), classes);
  for (const auto& [fault, count] : draws) EXPECT_NEAR(count, 20, 14) << fault;
}

TEST(Audit, FindsMissingLines) {
  EXPECT_THAT(FaultAfter([](auto& lines) { lines.erase(lines.begin() + 3); }),
              testing::MatchesRegex("line 5: the family .* is missing"));
  EXPECT_THAT(FaultAfter([](auto& lines) { lines.pop_back(); }),
              HasSubstr("is missing"));
  EXPECT_THAT(FaultAfter([](auto& lines) { std::swap(lines[0], lines[1]); }),
              HasSubstr("line 2: "));
  ParsedLedger bolder = SixCube();
  --bolder.upper_bound;
  EXPECT_THAT(AuditOf(bolder).fault, HasSubstr("the family of length 26"));
}

TEST(Audit, TakesOneLengthOnlyForSnakesWithAFreeEnd) {
  const auto shortened = [](ParsedLedger ledger, int version) {
    std::erase_if(ledger.families, [&](const FamilyLine& line) {
      return line.length > ledger.families.back().length;
    });
    ledger.version = version;
    return AuditOf(ledger);
  };
  EXPECT_TRUE(shortened(SixCube(), 2).passed);
  EXPECT_THAT(shortened(SixCube(), 1).fault, HasSubstr("is missing"));
  EXPECT_THAT(shortened(Listed({true, 5}, 14), 2).fault,
              HasSubstr("is missing"));
  EXPECT_THAT(shortened(Listed({false, 5, 2}, 12), 2).fault,
              HasSubstr("is missing"));
  EXPECT_THAT(shortened(Listed({false, 6}, 25), 2).fault,
              HasSubstr("the claim is false"));
}

TEST(Audit, FindsExtraLines) {
  EXPECT_THAT(
      FaultAfter([](auto& lines) { lines.insert(lines.begin(), lines[0]); }),
      testing::MatchesRegex("line 3 .*extra, repeated.*"));
  EXPECT_THAT(FaultAfter([](auto& lines) { lines.push_back(lines.back()); }),
              HasSubstr("extra"));
  EXPECT_THAT(FaultAfter([](auto& lines) { lines[0].length = 200; }),
              HasSubstr("extra"));
  ParsedLedger weaker = SixCube();
  ++weaker.upper_bound;
  EXPECT_THAT(AuditOf(weaker).fault, HasSubstr("extra"));
}

TEST(Audit, FindsWrongNumbers) {
  const std::size_t i = BusyFamily();
  const auto fault = [&](const std::string& what) {
    return AllOf(testing::StartsWith(LineOf(i) + " "), HasSubstr(what));
  };
  EXPECT_THAT(FaultAfter([&](auto& lines) { ++lines[i].classes; }),
              fault("classes"));
  EXPECT_THAT(FaultAfter([&](auto& lines) { lines[i].digits += '0'; }),
              fault("digits"));
  EXPECT_THAT(FaultAfter([&](auto& lines) {
                --lines[i].classes, lines[i].digits.pop_back();
              }),
              fault("classes"));
  EXPECT_THAT(FaultAfter([&](auto& lines) { lines[i].digits[0] ^= 1; }),
              fault("digit 1 should be"));
  EXPECT_THAT(FaultAfter([&](auto& lines) { ++lines[i].halves; }),
              fault("halves should be"));
  EXPECT_THAT(FaultAfter([&](auto& lines) { lines[i].hash += 4; }),
              fault("hash"));
}

TEST(Audit, ParallelAuditsFindTheSameFirstFault) {
  EXPECT_EQ(AuditOf(SixCube(), {.sample = {}, .threads = 4}).checked,
            AuditOf(SixCube()).checked);
  ParsedLedger ledger = SixCube();
  for (FamilyLine& line : ledger.families)
    for (std::size_t i = 2; i < line.digits.size(); ++i) line.digits[i] ^= 1;
  const std::string first = AuditOf(ledger).fault;
  EXPECT_THAT(first, HasSubstr("digit 3"));
  for (const int threads : {0, 2, 3, 8})
    EXPECT_EQ(AuditOf(ledger, {.sample = {}, .threads = threads}).fault, first);
}

TEST(Audit, DoesNotPassOnceStopped) {
  const std::atomic<bool> stop = true;
  const AuditReport report = AuditOf(SixCube(), {.stop = &stop});
  EXPECT_FALSE(report.passed);
  EXPECT_EQ(report.fault, "the audit was stopped");
}

TEST(Audit, RefusesNegativeOptions) {
  EXPECT_THROW(AuditOf(SixCube(), {.sample = -1}), InputError);
  EXPECT_THROW(AuditOf(SixCube(), {.threads = -1}), InputError);
}

}  // namespace
}  // namespace bix::auditor
