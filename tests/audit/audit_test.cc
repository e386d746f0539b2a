#include "bix/audit.h"

#include <gmock/gmock.h>

#include <sstream>

#include "audit/definitions.h"
#include "audit/ledgers.h"
#include "audit/sample.h"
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
  // (1 - 0.75 * 0.25 * 0.7419)^20 = 0.05.
  EXPECT_THAT(some.trusted, Contains(HasSubstr("at most 74.2%")));
  const AuditReport none = AuditOf(SixCube(), {.sample = 0, .threads = 1});
  EXPECT_EQ(none.classes_redone, 0);
  EXPECT_THAT(none.trusted, Contains(HasSubstr("at most 100%")));
  const AuditReport all = AuditOf(SixCube(), {.sample = 1 << 30, .threads = 1});
  EXPECT_EQ(all.classes_redone, all.classes);
  EXPECT_THAT(all.trusted, Not(Contains(HasSubstr("%"))));
}

TEST(Audit, SamplesByHalvesAndLeavesNoClassOut) {
  const std::vector<FamilyLine> lines = {
      {0, 0, 2, 900, 0, ""}, {0, 0, 1, 100, 0, ""}, {0, 0, 2, 0, 0, ""}};
  constexpr int kDraws = 20'000;
  std::map<Class, int> draws;
  for (Word seed = 0; seed < kDraws; ++seed) {
    Sampler sampler(lines, 1, seed);
    for (std::uint32_t i = 0; i < lines.size(); ++i)
      for (std::uint32_t j = 0; j < lines[i].classes; ++j)
        sampler.Offer({i, j, 0});
    ++draws[sampler.Take().at(0)];
  }
  ASSERT_EQ(draws.size(), 5);
  for (const auto& [one, count] : draws) {
    const double by_halves = std::array{0.45, 0.1, 0.0}[one.line];
    EXPECT_NEAR(count, kDraws * (0.75 * by_halves + 0.25 / 5), kDraws / 50.0);
  }
}

TEST(Audit, ItsSharesRedoEachClassOnceAndOneFindsAWrongDigit) {
  ParsedLedger wrong = SixCube();
  wrong.families[BusyFamily()].digits[0] ^= 1;
  const AuditReport whole = AuditOf(SixCube());
  std::int64_t classes = 0, halves = 0, faults = 0;
  for (int index = 1; index <= 3; ++index) {
    const AuditOptions options = {.sample = {}, .part = WorkShare{index, 3}};
    const AuditReport share = AuditOf(SixCube(), options);
    EXPECT_THAT(share.trusted, Contains(HasSubstr("only share")));
    classes += share.classes_redone, halves += share.halves_redone;
    faults += !AuditOf(wrong, options).passed;
  }
  EXPECT_EQ(classes, whole.classes);
  EXPECT_EQ(halves, whole.halves);
  EXPECT_EQ(faults, 1);
  EXPECT_THROW(AuditOf(SixCube(), {.part = WorkShare{4, 3}}), InputError);
}

TEST(Audit, ResumesWithItsFirstSeedAndRedoesWhatAKillCutShort) {
  const Scratch scratch;
  AuditOptions options = {
      .sample = 30, .seed = 5, .checkpoint = scratch / "saved"};
  const AuditReport first = AuditOf(SixCube(), options);
  const std::string whole = Contents(options.checkpoint);
  scratch.Write("saved",
                whole.substr(0, whole.rfind('\n', whole.size() / 2) + 4));
  options.seed = 6;
  const AuditReport second = AuditOf(SixCube(), options);
  EXPECT_EQ(second.seed, 5);
  EXPECT_EQ(second.checked, first.checked);
  // Only the line that was cut comes twice.
  EXPECT_EQ(std::ranges::count(Contents(options.checkpoint), '\n'),
            std::ranges::count(whole, '\n') + 1);
  options.sample = 31;
  EXPECT_THROW(AuditOf(SixCube(), options), InputError);
  options.checkpoint = scratch.Write("notes", "mine\n");
  EXPECT_THROW(AuditOf(SixCube(), options), InputError);
  EXPECT_EQ(Contents(options.checkpoint), "mine\n");
}

TEST(Audit, OneLengthOfCoilsStandsOnlyForThoseWithNoMoreCrossings) {
  EXPECT_THAT(LengthsToSearch({true, 8, {}, 4}, 96),
              testing::ElementsAre(144, 128, 112, 98));
  for (const int d : {4, 5, 6}) {
    const int optimum = *plain::Lengths({true, d}).rbegin();
    for (int bound = optimum - 4; bound <= optimum; bound += 2) {
      const std::vector<int> lengths = LengthsToSearch({true, d, {}, 4}, bound);
      ParsedLedger ledger = Listed({true, d}, bound);
      ledger.version = 4;
      std::erase_if(ledger.families, [&](const FamilyLine& line) {
        return std::ranges::count(lengths, line.length) == 0;
      });
      EXPECT_EQ(AuditOf(ledger).passed, bound == optimum) << d << " " << bound;
    }
  }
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
