#include "bix/audit.h"

#include <gmock/gmock.h>
#include <zlib.h>

#include <fstream>
#include <iomanip>
#include <sstream>
#include <utility>

#include "audit/definitions.h"
#include "audit/steps.h"
#include "bix/error.h"
#include "support/files.h"

namespace bix::auditor {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

const AuditOptions kWhole = {.sample = {}, .threads = 1};

// What a faultless solver would write, if it found no answer.
ParsedLedger Listed(const Question& question, int upper_bound) {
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

std::string Hex(Word x) {
  std::ostringstream text;
  text << '"' << std::hex << std::setfill('0') << std::setw(16) << x << '"';
  return text.str();
}

std::string Sealed(const std::string& lines) {
  Word checksum = 14695981039346656037U;
  for (const unsigned char byte : lines)
    checksum = (checksum ^ byte) * 1099511628211;
  return lines + "{\"checksum\":" + Hex(checksum) + "}\n";
}

std::string Unsealed(const ParsedLedger& ledger) {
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

AuditReport AuditText(const std::string& text,
                      const AuditOptions& options = kWhole) {
  const Scratch scratch;
  return audit(scratch.Write("ledger", text), options);
}

AuditReport AuditOf(const ParsedLedger& ledger,
                    const AuditOptions& options = kWhole) {
  return AuditText(Sealed(Unsealed(ledger)), options);
}

std::string ErrorIn(const std::string& text) {
  try {
    return "no error: " + AuditText(text).fault;
  } catch (const InputError& error) {
    return error.what();
  }
}

const ParsedLedger& SixCube() {
  static const ParsedLedger ledger = Listed({false, 6}, 26);
  return ledger;
}

// The fault in that ledger after a change, with a checksum to match.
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

TEST(AuditLedger, HashesAsTheFormatSays) {
  // The first output of SplitMix64 from the seed 0, which `high` cancels.
  const Word first = 0xe220a8397b1dcdaf;
  EXPECT_EQ(HashOfHalf(Join(0, -first)), first);
}

TEST(AuditLedger, NamesTheLineOfAMalformedValue) {
  const std::string good = Unsealed({{true, 4}, 8, {{10, 3, 1, 0, 0, "0"}}});
  const std::vector<std::array<std::string, 3>> cases = {
      {"bix-ledger", "other", ":1: this is not a bix ledger"},
      {"\"version\":1", "\"version\":3", ":1: unknown version 3"},
      {"coil", "path", ":1: \"kind\""},
      {":4", ":9", ":1: \"dimension\" must be a whole number from 4 to 8"},
      {"null", "2", ":1: a coil's \"distance\""},
      {R"(coil","dimension":4,"distance":null)",
       R"(snake","dimension":4,"distance":5)", ":1: \"distance\""},
      {":8", ":-8", ":1: \"upper_bound\""},
      {"{\"length", "[\"length", ":2: the line is not a JSON object"},
      {":10", ":1.5", ":2: \"length\""},
      {"parent", "father", ":2: \"parent\""},
      {"\"0000", "\"0x00", ":2: \"hash\""},
      {"\"0000", "\"000", ":2: \"hash\""},
      {"\"0\"", "\"4\"", ":2: \"digits\""},
      {"\"0\"", "0", ":2: \"digits\""}};
  for (const auto& [from, to, error] : cases) {
    std::string text = good;
    text.replace(text.find(from), from.size(), to);
    EXPECT_THAT(ErrorIn(Sealed(text)), HasSubstr(error));
  }
}

TEST(AuditLedger, RefusesDamage) {
  const std::string good = Sealed(Unsealed(Listed({true, 5}, 14)));
  ASSERT_TRUE(AuditText(good).passed);
  for (std::size_t i = 0; i < good.size(); i += 11) {
    EXPECT_THAT(ErrorIn(good.substr(0, i)), HasSubstr("cut short")) << i;
    std::string text = good;
    text[i] ^= 1;
    EXPECT_THAT(ErrorIn(text), Not(HasSubstr("no error"))) << i;
  }
  for (const std::size_t kept : {good.find('\n') + 1, good.size() - 1})
    EXPECT_THAT(ErrorIn(good.substr(0, kept)), HasSubstr("cut short"));
  std::string text = good;
  const std::size_t second = text.find('\n') + 1;
  text.erase(second, text.find('\n', second) + 1 - second);
  EXPECT_THAT(ErrorIn(text), HasSubstr("the checksum does not match"));
  EXPECT_THAT(ErrorIn(good + good), HasSubstr("a line follows the checksum"));
}

TEST(AuditLedger, TakesWindowsLineEndsAndBlankLinesAtTheEnd) {
  std::string text;
  for (const char byte : Sealed(Unsealed(Listed({true, 5}, 14))) + "\n")
    text += byte == '\n' ? "\r\n" : std::string(1, byte);
  EXPECT_TRUE(AuditText(text).passed);
}

TEST(AuditLedger, ReadsGzip) {
  const Scratch scratch;
  gzFile file = gzopen((scratch / "packed").c_str(), "wb");
  gzputs(file, Sealed(Unsealed(SixCube())).c_str());
  gzclose(file);
  std::ostringstream bytes;
  bytes << std::ifstream(scratch / "packed", std::ios::binary).rdbuf();
  std::string packed = bytes.str();
  EXPECT_TRUE(AuditText(packed).passed);
  for (const std::size_t kept : {packed.size() / 2, packed.size() - 1})
    EXPECT_THAT(ErrorIn(packed.substr(0, kept)), HasSubstr("cut short"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(ErrorIn(packed), HasSubstr("the gzip data is damaged"));
}

// To audit them would take minutes.
TEST(AuditLedger, OurProofsOpenWhole) {
  for (const auto& [name, bound] : {std::pair("snake8", 98)}) {
    const ParsedLedger ledger =
        ReadLedger(std::string(BIX_PROOFS "/") + name + ".jsonl.gz");
    EXPECT_EQ(ledger.dimension, 8) << name;
    EXPECT_EQ(ledger.upper_bound, bound) << name;
    Word classes = 0;
    for (const FamilyLine& line : ledger.families)
      if (std::cmp_less_equal(line.length, bound + 2))
        classes += line.digits.size();
    EXPECT_EQ(classes, 3'569'606) << name;
  }
}

TEST(AuditLedger, NamesAFileThatItCannotRead) {
  const Scratch scratch;
  EXPECT_THAT([&] { audit(scratch / "absent"); },
              ThrowsMessage<InputError>(HasSubstr("absent: No such file")));
  EXPECT_THAT([&] { audit(scratch / ""); },
              ThrowsMessage<InputError>(HasSubstr("Is a directory")));
}

}  // namespace
}  // namespace bix::auditor
